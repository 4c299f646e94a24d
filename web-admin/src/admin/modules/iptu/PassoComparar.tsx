import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { money, signedMoney } from '@/shared/format';
import { Facts, Failure } from '@/shared/ui';
import type { Ano } from './andamento';
import { TotalComparado } from './comparacao.generated';
import { Passo } from './Passo';
import { emPorCento } from './variacao';

export function PassoComparar({ ano }: { ano: Ano }) {
  const { exercicio, simulacao, previsao, lotes = [] } = ano;
  // Until all is assessed, only the simulation has the whole town.
  const simulada = lotes.length === 0 || (previsao?.imoveis ?? 0) > 0;
  const possivel = Boolean(simulacao) || !simulada;
  const { data, error } = useQuery(TotalComparado, { exercicio, simulada }, { enabled: possivel });
  const total = possivel ? data?.exercicioDoIptu.comparacao.total : undefined;
  const semAnterior = total?.imoveisAnteriores === 0;

  return (
    <Passo
      titulo={`Comparar com ${exercicio - 1}`}
      estado={possivel ? 'feito' : 'depois'}
      descricao={
        semAnterior
          ? `Não há IPTU de ${exercicio - 1} lançado aqui com que comparar.`
          : 'Mostra quem passa a pagar mais ou menos. Uma diferença grande costuma ser erro de cadastro ou de tabela.'
      }
      acoes={
        total &&
        !semAnterior && (
          <Button
            component={Link}
            to={`/iptu/comparacao?exercicio=${exercicio}&base=${simulada ? 'simulado' : 'lancado'}`}
            variant="default"
          >
            Ver a comparação
          </Button>
        )
      }
    >
      {error && <Failure error={error} />}
      {total && !semAnterior && (
        <Facts
          items={[
            { label: `Lançado em ${exercicio - 1}`, value: money(total.anterior) },
            { label: `${simulada ? 'Simulado' : 'Lançado'} em ${exercicio}`, value: money(total.atual) },
            { label: 'Diferença', value: signedMoney(total.diferenca) },
            { label: 'Variação', value: emPorCento(total.percentual) },
          ]}
        />
      )}
    </Passo>
  );
}

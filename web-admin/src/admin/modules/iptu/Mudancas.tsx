import { Box, Button, UnstyledButton } from '@mantine/core';
import { useList, useQuery } from '@/shared/api';
import { count, signedMoney } from '@/shared/format';
import { DataTable, Empty, Loaded, Section, useParam } from '@/shared/ui';
import { FaixasComparadas, ImoveisComparados, type TotalComparadoQueryVariables } from './comparacao.generated';
import classes from './iptu.module.css';
import { colunasComparadas } from './variacao';

function corDe(faixa: string): string {
  if (faixa.startsWith('SOBE')) return 'yellow.5';
  return faixa.startsWith('CAI') ? 'blue.6' : 'gray.5';
}

/** How many rise or fall by how much, and which they are. */
export function Mudancas(pedido: TotalComparadoQueryVariables) {
  const [escolhida, escolher] = useParam('faixa', '');
  const query = useQuery(FaixasComparadas, pedido);
  const faixas = query.data?.exercicioDoIptu.comparacao.faixas ?? [];
  const atual = faixas.find(({ faixa }) => faixa === escolhida);
  const maior = Math.max(1, ...faixas.map(({ imoveis }) => imoveis));
  const lista = useList(
    ImoveisComparados,
    { ...pedido, faixa: atual?.faixa },
    ({ exercicioDoIptu }) => exercicioDoIptu.comparacao.imoveis,
    10,
  );

  return (
    <>
      <Section title="Quantos sobem e quantos caem" description="Escolha uma faixa para ver os seus imóveis.">
        <Loaded query={query}>
          {() => (
            <div>
              {faixas.map(({ faixa, rotulo, imoveis, diferenca }) => (
                <UnstyledButton
                  key={faixa}
                  className={classes.faixa}
                  disabled={imoveis === 0}
                  aria-pressed={faixa === escolhida}
                  onClick={() => escolher(faixa === escolhida ? null : faixa)}
                >
                  <span>{rotulo}</span>
                  <Box
                    component="span"
                    className={classes.barra}
                    bg={corDe(faixa)}
                    w={`${(100 * imoveis) / maior}%`}
                    miw={imoveis > 0 ? 3 : 0}
                  />
                  <span>{imoveis > 0 ? count(imoveis, 'imóvel', 'imóveis') : 'nenhum'}</span>
                  <span>{imoveis > 0 && signedMoney(diferenca)}</span>
                </UnstyledButton>
              ))}
            </div>
          )}
        </Loaded>
      </Section>
      <Section
        title={atual?.rotulo ?? 'As maiores mudanças'}
        description="Da maior diferença em reais para a menor."
        actions={
          atual && (
            <Button variant="default" size="xs" onClick={() => escolher(null)}>
              Ver as maiores mudanças
            </Button>
          )
        }
      >
        <DataTable
          label="Imóveis comparados"
          rows={lista}
          rowKey={({ imovel }) => imovel.id}
          empty={<Empty title="Nenhum imóvel muda de valor" />}
          columns={[
            {
              label: 'Inscrição',
              kind: 'code',
              value: ({ imovel }) => imovel.inscricao,
              link: ({ imovel }) => `/imoveis/${imovel.id}`,
            },
            { label: 'Endereço', value: ({ imovel }) => imovel.endereco },
            ...colunasComparadas(pedido.exercicio),
          ]}
        />
      </Section>
    </>
  );
}

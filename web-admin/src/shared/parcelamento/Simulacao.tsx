import { Button, Group, SimpleGrid, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconPrinter } from '@tabler/icons-react';
import { useState } from 'react';
import { useQuery } from '../api';
import { date, money } from '../format';
import { town } from '../town';
import { DateInput, DecimalInput, Empty, Loaded, MoneyInput, Section } from '../ui';
import { Aceite } from './Aceite';
import { Demonstrativo } from './Demonstrativo';
import { OpcoesDoPrograma } from './OpcoesDoPrograma';
import { SimularParcelamento } from './parcelamento.generated';
import classes from './parcelamento.module.css';

export interface Adesao {
  contribuinteId: string;
  /** Whoever may not agree can still simulate. */
  podeFirmar: boolean;
  onFirmado: (parcelamentoId: string) => void;
}

interface Props extends Adesao {
  debitoIds: readonly string[];
  substituiId: string | undefined;
  onVoltar: () => void;
}

export function Simulacao({ contribuinteId, podeFirmar, onFirmado, substituiId, onVoltar, ...props }: Props) {
  const [digitado, setDigitado] = useState({ prestacoes: '', entrada: '', primeiroVencimento: '' });
  const [ajustes] = useDebouncedValue(digitado, 300);
  const [escolha, setEscolha] = useState<{ programaId: string; prestacoes: number }>();
  const pedido = {
    debitoIds: [...props.debitoIds],
    substituiId,
    entrada: ajustes.entrada || undefined,
    primeiroVencimento: ajustes.primeiroVencimento || undefined,
  };
  const prestacoes = ajustes.prestacoes ? Math.min(Number(ajustes.prestacoes), 999) : undefined;
  const query = useQuery(SimularParcelamento, { id: contribuinteId, ...pedido, prestacoes }, { keep: true });
  const simulacao = query.data?.contribuinte?.simulacaoDeParcelamento;
  const programa = simulacao?.programas.find(({ programaId }) => programaId === escolha?.programaId);
  const opcao = programa?.opcoes.find((uma) => uma.prestacoes === escolha?.prestacoes);

  function escolher(nova?: typeof escolha) {
    setEscolha(nova);
    scrollTo(0, 0);
  }

  if (simulacao && programa && opcao) {
    return (
      <Aceite
        {...{ simulacao, programa, opcao, podeFirmar, onFirmado }}
        pedido={{ contribuinteId, ...pedido }}
        onVoltar={() => escolher()}
      />
    );
  }
  const campo = (nome: keyof typeof digitado) => ({
    value: digitado[nome],
    onChange: (valor: string) => setDigitado((antes) => ({ ...antes, [nome]: valor })),
    flex: '1 1 8rem',
    maw: '13rem',
  });
  const acoes = (
    <>
      <Button variant="default" onClick={onVoltar}>
        Mudar os débitos
      </Button>
      <Button variant="default" leftSection={<IconPrinter size={18} aria-hidden />} onClick={() => print()}>
        Imprimir
      </Button>
    </>
  );
  return (
    <>
      <Section title="2. Compare as opções" actions={acoes}>
        {simulacao && (
          <Text>
            Em {date(simulacao.em)}, os débitos somam <b>{money(simulacao.consolidado)}</b>. A simulação não obriga a
            nada, e só vale para hoje.
          </Text>
        )}
        <Group gap="xs" align="flex-start" className={classes.soNaTela}>
          <DecimalInput label="Prestações" placeholder="Várias" places={0} {...campo('prestacoes')} />
          <MoneyInput label="Entrada" placeholder="A mínima" {...campo('entrada')} />
          <DateInput label="Primeiro vencimento" {...campo('primeiroVencimento')} />
        </Group>
      </Section>
      <Loaded query={query}>
        {() =>
          simulacao && (
            <>
              {simulacao.programas.length === 0 && <Empty title="Não há programa de parcelamento aberto" />}
              <SimpleGrid cols={{ base: 1, xl: town.area === 'portal' ? 1 : 2 }} style={{ alignItems: 'start' }}>
                {simulacao.programas.map((um) => (
                  <OpcoesDoPrograma
                    key={um.programaId}
                    programa={um}
                    onEscolher={(quantas) => escolher({ programaId: um.programaId, prestacoes: quantas })}
                  />
                ))}
              </SimpleGrid>
              <Demonstrativo debitos={simulacao.debitos} />
            </>
          )
        }
      </Loaded>
    </>
  );
}

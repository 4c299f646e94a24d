import { NativeSelect } from '@mantine/core';
import { IconArrowsDiff } from '@tabler/icons-react';
import { useMutation, useQuery } from '@/shared/api';
import { count, instant, money, signedMoney } from '@/shared/format';
import { Empty, Figures, Loaded, Page, Section, useParam } from '@/shared/ui';
import { BotaoDeArquivo } from '../tarefas/BotaoDeArquivo';
import {
  BasesDaComparacao,
  ExportarComparacao,
  TotalComparado,
  type TotalComparadoQueryVariables,
} from './comparacao.generated';
import { useExercicio } from './exercicio';
import { Grupos } from './Grupos';
import { Mudancas } from './Mudancas';
import { emPorCento } from './variacao';

const AJUDA = [
  'Cada imóvel é comparado pelo total do ano, imposto e taxas juntos, sem o desconto da cota única. Do ano anterior conta o lançamento em vigor. A zona e o bairro são os do cadastro de hoje.',
  'Escolha uma faixa para ver os seus imóveis. "Só no ano anterior" são os que foram inativados ou que não puderam ser calculados.',
];

function Totais(pedido: TotalComparadoQueryVariables) {
  const { exercicio, simulada } = pedido;
  return (
    <Loaded query={useQuery(TotalComparado, pedido)}>
      {({ exercicioDoIptu }) => {
        const { anterior, atual, imoveisAnteriores, imoveisAtuais, diferenca, percentual } =
          exercicioDoIptu.comparacao.total;
        return (
          <Figures
            items={[
              {
                label: `Lançado em ${exercicio - 1}`,
                value: money(anterior),
                note: count(imoveisAnteriores, 'imóvel', 'imóveis'),
              },
              {
                label: `${simulada ? 'Simulado' : 'Lançado'} em ${exercicio}`,
                value: money(atual),
                note: count(imoveisAtuais, 'imóvel', 'imóveis'),
              },
              { label: 'Diferença', value: signedMoney(diferenca), note: emPorCento(percentual) },
            ]}
          />
        );
      }}
    </Loaded>
  );
}

export default function Comparacao() {
  const [exercicio] = useExercicio();
  const [escolhida, escolher] = useParam('base', '');
  const exportar = useMutation(ExportarComparacao);
  const query = useQuery(BasesDaComparacao, { exercicio });
  const { simulacao, lotes = [] } = query.data?.exercicioDoIptu ?? {};
  const bases = [
    ...(lotes.length > 0 ? [{ value: 'lancado', label: 'O que está lançado' }] : []),
    ...(simulacao ? [{ value: 'simulado', label: `A simulação de ${instant(simulacao.criadaEm)}` }] : []),
  ];
  const base = bases.find(({ value }) => value === escolhida) ?? bases[0];
  const pedido = { exercicio, simulada: base?.value === 'simulado' };

  return (
    <Page
      title={`IPTU de ${exercicio} comparado ao de ${exercicio - 1}`}
      subtitle={bases.length === 1 && base?.label}
      back={{ to: `/iptu?exercicio=${exercicio}`, label: `IPTU de ${exercicio}` }}
      help={AJUDA}
      actions={
        base && (
          <>
            {bases.length > 1 && (
              <NativeSelect
                aria-label="O que comparar"
                data={bases}
                value={base.value}
                onChange={({ currentTarget }) => escolher(currentTarget.value)}
              />
            )}
            <BotaoDeArquivo pedir={async () => (await exportar({ input: pedido })).exportarComparacaoDoIptu.tarefa.id}>
              Baixar a planilha
            </BotaoDeArquivo>
          </>
        )
      }
    >
      <Loaded query={query}>
        {() =>
          base ? (
            <>
              <Totais {...pedido} />
              <Mudancas {...pedido} />
              <Grupos {...pedido} />
            </>
          ) : (
            <Section>
              <Empty icon={IconArrowsDiff} title="Ainda não há o que comparar">
                Simule o IPTU de {exercicio} primeiro.
              </Empty>
            </Section>
          )
        }
      </Loaded>
    </Page>
  );
}

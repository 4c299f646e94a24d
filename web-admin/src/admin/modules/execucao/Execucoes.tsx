import { Alert } from '@mantine/core';
import { IconScale } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { money, number, sumMoney } from '@/shared/format';
import {
  DataTable,
  Empty,
  Page,
  PageLink,
  SearchInput,
  Section,
  statusColumn,
  useChoice,
  useParam,
  usePeriod,
  type Column,
} from '@/shared/ui';
import {
  CarteirasDosProcuradores,
  ProcuradoresEVaras,
  type CarteirasDosProcuradoresQuery,
  type PendenciaDaExecucao,
} from './execucoes.generated';
import { nomesDe, PENDENCIAS, SEM_TRIBUNAL, SITUACOES } from './palavras';
import { TabelaDeExecucoes } from './TabelaDeExecucoes';

const AJUDA = [
  SEM_TRIBUNAL,
  'Paga, cancelada e em acordo são lidas dos débitos, e mudam sozinhas. O processo, porém, só acaba quando o juízo o extingue: use o filtro Providência para achar os que pedem uma petição.',
];

const O_QUE_FAZER: Record<PendenciaDaExecucao, string> = {
  A_AJUIZAR: 'A petição está pronta. A prescrição continua correndo até o ajuizamento.',
  A_EXTINGUIR:
    'A dívida foi paga ou cancelada. Abra cada uma para pedir a extinção, e registre-a quando o juízo decidir.',
  EM_ACORDO: 'A dívida foi parcelada. Abra cada uma para pedir a suspensão do processo.',
  PARADA:
    'Eram de baixo valor ao serem ajuizadas, somadas as apensas, e estão há mais de um ano sem garantia nem andamento útil. O juízo pode extingui-las (Resolução CNJ 547/2024).',
};

type Carteira = CarteirasDosProcuradoresQuery['carteirasDosProcuradores'][number];

function Carteiras() {
  const linhas = useQuery(CarteirasDosProcuradores, {}).data?.carteirasDosProcuradores ?? [];
  if (linhas.length === 0) return null;
  const soma = (label: string, value: (linha: Carteira) => string): Column<Carteira> => ({
    label,
    kind: 'money',
    value,
    footer: money(sumMoney(linhas.map(value))),
  });
  const colunas: Column<Carteira>[] = [
    { label: 'Procurador', value: ({ procurador }) => procurador.nome, footer: 'Total' },
    statusColumn('Situação', ({ situacao }) => SITUACOES[situacao]),
    {
      label: 'Execuções',
      kind: 'number',
      value: ({ quantidade }) => quantidade,
      footer: number(linhas.reduce((total, { quantidade }) => total + quantidade, 0)),
    },
    soma('Valor das causas', ({ valorDaCausa }) => valorDaCausa),
    soma('Recebido', ({ recebido }) => recebido),
    soma('Honorários pagos', ({ honorarios }) => honorarios),
  ];
  return (
    <Section title="Por procurador e situação" description="Todas as execuções, sem os filtros acima.">
      <DataTable label="Por procurador e situação" rows={linhas} columns={colunas} empty={null} exportAs="carteiras" />
    </Section>
  );
}

export default function Execucoes() {
  const procuradores = useQuery(ProcuradoresEVaras, {}).data?.procuradoresDoMunicipio ?? [];
  const [busca, setBusca] = useParam('busca', '');
  const [pendencia, porPendencia] = useChoice('pendencia', 'Providência', PENDENCIAS, 'Todas');
  const [situacao, porSituacao] = useChoice('situacao', 'Situação', nomesDe(SITUACOES), 'Todas');
  const [procuradorId, porProcurador] = useChoice(
    'procurador',
    'Procurador',
    Object.fromEntries(procuradores.map(({ id, nome }) => [id, nome])),
  );
  const [periodo, porPeriodo] = usePeriod('Ajuizadas de');
  const filtro = { busca: busca || null, pendencia, situacao, procuradorId, ...periodo };

  return (
    <Page title="Execuções fiscais" help={AJUDA}>
      {pendencia && (
        <Alert color="blue" role="note">
          {O_QUE_FAZER[pendencia]}
        </Alert>
      )}
      <Section>
        <TabelaDeExecucoes
          filtro={filtro}
          filters={
            <>
              <SearchInput label="Processo, número ou devedor" value={busca} onChange={setBusca} />
              {porPendencia}
              {porSituacao}
              {porProcurador}
              {porPeriodo}
            </>
          }
          empty={
            Object.values(filtro).some(Boolean) ? (
              <Empty icon={IconScale} title="Nenhuma execução com esses filtros" />
            ) : (
              <Empty icon={IconScale} title="Nenhuma execução ainda">
                Elas começam em <PageLink to="/cdas-a-executar">CDAs a executar</PageLink>.
              </Empty>
            )
          }
        />
      </Section>
      <Carteiras />
    </Page>
  );
}

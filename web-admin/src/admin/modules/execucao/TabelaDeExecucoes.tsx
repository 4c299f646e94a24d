import type { ReactNode } from 'react';
import { useList } from '@/shared/api';
import { DataTable, PageLink, Status, statusColumn, useParam, type Column } from '@/shared/ui';
import {
  ListarExecucoes,
  type ExecucaoCitadaFragment,
  type FiltroDeExecucoes,
  type ListarExecucoesQuery,
  type OrdemDeExecucoes,
} from './execucoes.generated';
import { SITUACOES } from './palavras';

type Linha = ListarExecucoesQuery['execucoesFiscais']['nodes'][number];

const COLUNAS: Column<Linha>[] = [
  {
    label: 'Execução',
    kind: 'code',
    value: ({ numero }) => numero,
    link: ({ id }) => `/execucoes/${id}`,
    order: 'RECENTES',
  },
  { label: 'Devedor', value: ({ contribuinte }) => contribuinte.nome },
  { label: 'Processo', kind: 'code', value: ({ processo }) => processo },
  { label: 'Ajuizada em', kind: 'date', value: ({ ajuizadaEm }) => ajuizadaEm },
  { label: 'Procurador', value: ({ procurador }) => procurador.nome },
  { label: 'Causa', kind: 'money', value: ({ valorDaCausa }) => valorDaCausa, order: 'MAIOR_VALOR' },
  { label: 'Honorários pagos', kind: 'money', value: ({ recebido }) => recebido.honorarios },
  statusColumn('Situação', ({ situacao }) => SITUACOES[situacao]),
];

export function TabelaDeExecucoes({
  filtro,
  ...resto
}: {
  filtro: FiltroDeExecucoes;
  empty: ReactNode;
  filters?: ReactNode;
}) {
  const [ordem, ordenar] = useParam<OrdemDeExecucoes>('ordem', 'RECENTES', (dada) => dada === 'MAIOR_VALOR');
  return (
    <DataTable
      label="Execuções fiscais"
      rows={useList(ListarExecucoes, { filtro, ordem }, ({ execucoesFiscais }) => execucoesFiscais)}
      rowKey={({ id }) => id}
      columns={filtro.contribuinteId ? COLUNAS.filter(({ label }) => label !== 'Devedor') : COLUNAS}
      order={{ value: ordem, onChange: ordenar }}
      exportAs="execucoes-fiscais"
      {...resto}
    />
  );
}

export const ExecucaoCitada = ({
  execucao: { id, numero, processo, situacao },
}: {
  execucao: ExecucaoCitadaFragment;
}) => (
  <div>
    <PageLink to={`/execucoes/${id}`}>{processo ?? `Execução nº ${numero}`}</PageLink>{' '}
    <Status of={SITUACOES[situacao]} />
  </div>
);

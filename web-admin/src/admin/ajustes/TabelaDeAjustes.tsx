import type { ReactNode } from 'react';
import { useList } from '@/shared/api';
import { useCan } from '@/shared/session';
import { DataTable, statusColumn, type Column } from '@/shared/ui';
import { ListarAjustes, type FiltroDeAjustes, type ListarAjustesQuery } from './ajuste.generated';
import { ESTADOS } from './estados';

type Linha = ListarAjustesQuery['ajustes']['nodes'][number];

const colunas = (autoria: boolean): Column<Linha>[] => [
  { label: 'Ajuste', value: ({ nome, numero }) => `${nome} nº ${numero}`, link: ({ id }) => `/ajustes/${id}` },
  { label: 'Pedido em', kind: 'date', value: ({ pedidoEm }) => pedidoEm },
  ...(autoria ? [{ label: 'Por', value: ({ ato }: Linha) => ato?.autor }] : []),
  { label: 'Motivo', value: ({ motivo }) => motivo },
  { label: 'Processo', kind: 'code', value: ({ processo }) => processo },
  { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
  statusColumn('Situação', ({ estado }) => ESTADOS[estado]),
];

interface TabelaDeAjustesProps {
  filtro: FiltroDeAjustes;
  empty: ReactNode;
  filters?: ReactNode;
}

export function TabelaDeAjustes({ filtro, ...resto }: TabelaDeAjustesProps) {
  const autoria = useCan()('autoria.ler');
  const lista = useList(ListarAjustes, { filtro, autoria }, ({ ajustes }) => ajustes);
  return (
    <DataTable
      label="Ajustes"
      rows={lista}
      rowKey={({ id }) => id}
      columns={colunas(autoria)}
      exportAs="ajustes"
      {...resto}
    />
  );
}

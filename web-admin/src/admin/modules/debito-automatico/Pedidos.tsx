import { IconRepeat } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useList } from '@/shared/api';
import { SITUACOES_DO_PEDIDO } from '@/shared/debito-automatico';
import { DataTable, Empty, statusColumn, type Column } from '@/shared/ui';
import {
  ListarPedidosDeDebito,
  type FiltroDePedidosDeDebito,
  type ListarPedidosDeDebitoQuery,
} from './debito-automatico.generated';

type Pedido = ListarPedidosDeDebitoQuery['pedidosDeDebito']['nodes'][number];

const IMOVEL: Column<Pedido> = {
  label: 'Imóvel',
  kind: 'code',
  value: ({ adesao }) => adesao.imovel.inscricao,
  link: ({ adesao }) => `/imoveis/${adesao.imovel.id}`,
};

const COLUNAS: Column<Pedido>[] = [
  { label: 'Parcela', value: ({ debito }) => debito.descricao },
  { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
  { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
  { label: 'Banco', value: ({ adesao }) => adesao.banco },
  statusColumn('Situação', ({ situacao }: Pedido) => SITUACOES_DO_PEDIDO[situacao]),
  { label: 'Motivo', value: ({ motivo }) => motivo },
];

export function Pedidos({ filtro, filters }: { filtro: FiltroDePedidosDeDebito; filters?: ReactNode }) {
  return (
    <DataTable
      label="Pedidos de débito"
      rows={useList(ListarPedidosDeDebito, { filtro }, ({ pedidosDeDebito }) => pedidosDeDebito)}
      rowKey={({ id }) => id}
      exportAs="pedidos-de-debito"
      filters={filters}
      columns={filtro.imovelId ? COLUNAS : [IMOVEL, ...COLUNAS]}
      empty={
        <Empty icon={IconRepeat} title="Nenhum pedido de débito">
          As parcelas são pedidas ao banco quando a tesouraria gera a remessa.
        </Empty>
      }
    />
  );
}

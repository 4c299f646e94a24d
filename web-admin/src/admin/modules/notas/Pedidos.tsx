import { IconFileX } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { motivoDe } from '@/shared/iss/CorpoDaNota';
import { nomeDaParte } from '@/shared/iss/listas';
import { DataTable, Empty, Page, Section, statusColumn, useChoice, type Standing } from '@/shared/ui';
import { PedidosDeCancelamento, type PedidosDeCancelamentoQuery } from './notas.generated';

type Pedido = PedidosDeCancelamentoQuery['pedidosDeCancelamentoDeNfse']['nodes'][number];

function situacaoDe({ decisao, nfse }: Pedido): Standing {
  if (decisao) return decisao.tipo === 'INDEFERIMENTO' ? ['Indeferido', 'red'] : ['Deferido', 'green'];
  return nfse.situacao === 'NORMAL' ? ['A decidir', 'yellow'] : ['Sem efeito', 'gray'];
}

export default function Pedidos() {
  const [todos, porSituacao] = useChoice('mostrar', 'Mostrar', { todos: 'Todos' }, 'A decidir');
  const list = useList(PedidosDeCancelamento, { pendentes: !todos }, (data) => data.pedidosDeCancelamentoDeNfse);
  return (
    <Page
      title="Pedidos de cancelamento"
      help="Passado o prazo do município, o prestador só cancela ou substitui uma nota a pedido. Os mais antigos vêm primeiro. Abra a nota para deferir ou indeferir."
    >
      <Section>
        <DataTable
          label="Pedidos de cancelamento"
          rows={list}
          filters={porSituacao}
          exportAs="pedidos-de-cancelamento"
          columns={[
            {
              label: 'Nota',
              value: ({ nfse }) => `Nº ${nfse.numero}`,
              link: ({ nfse }) => `/notas/${nfse.id}`,
            },
            { label: 'Prestador', value: ({ nfse }) => nomeDaParte(nfse.prestador) },
            { label: 'Pedido em', kind: 'instant', value: ({ ocorridoEm }) => ocorridoEm },
            { label: 'Pede para', value: ({ novaDps }) => (novaDps ? 'Substituir' : 'Cancelar') },
            { label: 'Motivo', value: motivoDe },
            { label: 'ISS', kind: 'money', value: ({ nfse }) => nfse.iss },
            statusColumn('Situação', situacaoDe),
          ]}
          empty={<Empty icon={IconFileX} title={todos ? 'Nenhum pedido ainda' : 'Nenhum pedido a decidir'} />}
        />
      </Section>
    </Page>
  );
}

import { Badge, Text } from '@mantine/core';
import type { Column } from '@/shared/ui';
import { explicacaoDe, rotuloDe, type Pagamento } from './desfecho';

function Desfecho({ pagamento }: { pagamento: Pagamento }) {
  const { rotulo, cor } = rotuloDe(pagamento);
  return (
    <div>
      <Badge color={cor}>{rotulo}</Badge>
      <Text size="xs" c="dimmed" maw={300}>
        {explicacaoDe(pagamento)}
      </Text>
    </div>
  );
}

export const COLUNAS_DE_PAGAMENTOS: readonly Column<Pagamento>[] = [
  {
    label: 'Pago em',
    kind: 'date',
    order: 'PAGOS_POR_ULTIMO',
    value: ({ pagoEm }) => pagoEm,
    link: ({ id }) => `/pagamentos/${id}`,
  },
  { label: 'Valor', kind: 'money', order: 'MAIOR_VALOR', value: ({ valor }) => valor },
  {
    label: 'O que aconteceu',
    value: (pagamento) => `${rotuloDe(pagamento).rotulo}. ${explicacaoDe(pagamento)}`.trim(),
    render: (pagamento) => <Desfecho pagamento={pagamento} />,
  },
  { label: 'Guia', kind: 'code', value: ({ guia }) => guia?.numero, link: ({ guia }) => guia && `/guias/${guia.id}` },
  {
    label: 'Imóvel',
    kind: 'code',
    value: ({ guia }) => guia?.imovel?.inscricao,
    link: ({ guia }) => guia?.imovel && `/imoveis/${guia.imovel.id}`,
  },
  {
    label: 'Contribuinte',
    value: ({ guia }) => guia?.contribuinte?.nome,
    link: ({ guia }) => guia?.contribuinte && `/contribuintes/${guia.contribuinte.id}`,
  },
];

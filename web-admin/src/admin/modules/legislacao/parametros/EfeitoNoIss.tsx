import { Text } from '@mantine/core';
import { count } from '@/shared/format';
import { DataTable, Section, type Column } from '@/shared/ui';
import type { VereditoFragment } from './efeito.generated';

type Alterada = VereditoFragment['iss'][number];

const COLUNAS: Column<Alterada>[] = [
  { label: 'Subitem', kind: 'code', value: ({ item }) => item },
  {
    label: 'Serviço',
    value: ({ descricao }) => descricao,
    render: ({ descricao }) => (
      <Text size="sm" lineClamp={1}>
        {descricao}
      </Text>
    ),
  },
  { label: 'Sem a mudança (%)', kind: 'number', value: ({ antes }) => antes },
  { label: 'Com a mudança (%)', kind: 'number', value: ({ depois }) => depois },
];

export function EfeitoNoIss({ alteradas }: { alteradas: Alterada[] }) {
  return (
    <Section
      title="Efeito no ISS"
      description={`Muda a alíquota de ${count(alteradas.length, 'subitem', 'subitens')} da lista. As notas já emitidas ficam como estão.`}
    >
      <DataTable label="Alíquotas que mudam" rows={alteradas} columns={COLUNAS} exportAs="efeito-no-iss" empty={null} />
    </Section>
  );
}

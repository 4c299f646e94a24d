import { Group, Text } from '@mantine/core';
import { date, money } from '@/shared/format';
import { ActionButton, Section } from '@/shared/ui';
import type { DebitosDoPasseQuery } from './segunda-via.generated';

type Prestacoes = DebitosDoPasseQuery['imovelConsultado']['prestacoes'][number];

export function PrestacoesAPagar({
  descricao,
  vencimento,
  vencidas,
  total,
  pagar,
}: Prestacoes & { pagar: () => Promise<void> }) {
  return (
    <Section title={descricao}>
      <Group justify="space-between" align="flex-end" gap="sm">
        <div style={{ flex: '99 1 12rem' }}>
          <Text fz={28} fw={700} lh={1.3}>
            {money(total)}
          </Text>
          <Text size="sm" c={vencidas ? 'red.8' : 'dimmed'}>
            {vencidas ? 'Em atraso desde' : 'Vence em'} {date(vencimento)}
          </Text>
        </div>
        <ActionButton flex="1 0 auto" action={pagar}>
          Pagar o parcelamento
        </ActionButton>
      </Group>
    </Section>
  );
}

import { Badge, Group, Paper, Text } from '@mantine/core';
import { date, money } from '@/shared/format';
import { ActionButton } from '@/shared/ui';
import type { CotaUnicaDaConsultaFragment } from './pagar.generated';

export function CotaUnica({ cota, pagar }: { cota: CotaUnicaDaConsultaFragment; pagar?: () => Promise<void> }) {
  return (
    <Paper p="md" w="100%" bg="green.0" bd="1px solid green.3">
      <Group justify="space-between" align="flex-end" gap="sm">
        <div style={{ flex: '99 1 16rem' }}>
          <Text fw={650}>{cota.descricao} em cota única</Text>
          <Group gap="xs" my={2}>
            <Text fz={28} fw={700} lh={1.3} c="green.9">
              {money(cota.total)}
            </Text>
            <Badge color="green" variant="filled" size="lg">
              Economize {money(cota.desconto)}
            </Badge>
          </Group>
          <Text size="sm" c="gray.8">
            Quita o ano todo. Vale até {date(cota.vencimento)}.
          </Text>
        </div>
        {pagar && (
          <ActionButton color="green" flex="1 0 auto" action={pagar}>
            Pagar a cota única
          </ActionButton>
        )}
      </Group>
    </Paper>
  );
}

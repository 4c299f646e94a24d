import { Text } from '@mantine/core';
import type { Column } from '@/shared/ui';

/** The address may break anywhere, or a long one would push the row's buttons out of sight. */
export const colunaDaConta = (label: string): Column<{ conta: { nome: string; email?: string | null } }> => ({
  label,
  value: ({ conta }) => `${conta.nome} (${conta.email ?? 'sem e-mail'})`,
  render: ({ conta }) => (
    <>
      {conta.nome}
      <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
        {conta.email}
      </Text>
    </>
  ),
});

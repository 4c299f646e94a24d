import { Anchor, Text } from '@mantine/core';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { CanaisDeEnvio } from '@/shared/conta/entrada.generated';

/** Nothing, outside a demo. */
export function OutboxLink() {
  if (!useQuery(CanaisDeEnvio, {}).data?.canaisDeEnvio.demonstracao) return null;
  return (
    <Text size="sm" c="dimmed" mt="xs">
      Esta é uma demonstração. Os e-mails ficam na{' '}
      <Anchor component={Link} to="/caixa-de-saida">
        caixa de saída
      </Anchor>
      .
    </Text>
  );
}

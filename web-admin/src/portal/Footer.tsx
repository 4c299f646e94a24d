import { Text } from '@mantine/core';
import { town } from '@/shared/town';

export function Footer() {
  return (
    <Text size="sm" c="dimmed">
      Município de {town.nome} – {town.uf} · {town.orgao}
    </Text>
  );
}

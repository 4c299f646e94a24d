import { ActionIcon, Group, Stack } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface Props {
  codigos: readonly string[];
  onRemove: (codigo: string) => void;
  children: (codigo: string) => ReactNode;
}

/** What a field has gathered, each with its way out. */
export function Escolhidos({ codigos, onRemove, children }: Props) {
  if (codigos.length === 0) return null;
  return (
    <Stack component="ul" gap="xs" m={0} p={0}>
      {codigos.map((codigo) => (
        <Group component="li" key={codigo} wrap="nowrap" align="flex-start" gap="xs">
          <Stack gap={4} flex={1} miw={0}>
            {children(codigo)}
          </Stack>
          <ActionIcon variant="subtle" color="red" aria-label={`Tirar ${codigo}`} onClick={() => onRemove(codigo)}>
            <IconTrash size={18} stroke={1.6} aria-hidden />
          </ActionIcon>
        </Group>
      ))}
    </Stack>
  );
}

import { Group, Stack, ThemeIcon, VisuallyHidden } from '@mantine/core';
import { IconCheck, IconX } from '@tabler/icons-react';
import type { ParFragment } from './duplicados.generated';

export function Indicios({ indicios }: Pick<ParFragment, 'indicios'>) {
  return (
    <Stack component="ul" gap={2} m={0} p={0} fz="sm" miw="13rem">
      {indicios.map(({ texto, aFavor }) => (
        <Group component="li" key={texto} gap={6} wrap="nowrap" align="flex-start">
          <ThemeIcon variant="transparent" color={aFavor ? 'green' : 'red'} size={18}>
            {aFavor ? <IconCheck size={15} aria-hidden /> : <IconX size={15} aria-hidden />}
          </ThemeIcon>
          <span>
            {!aFavor && <VisuallyHidden>Contra: </VisuallyHidden>}
            {texto}
          </span>
        </Group>
      ))}
    </Stack>
  );
}

import { Box, Group, Stack, VisuallyHidden } from '@mantine/core';
import { IconCheck, IconX } from '@tabler/icons-react';
import type { ParFragment } from './duplicados.generated';

export function Indicios({ indicios }: Pick<ParFragment, 'indicios'>) {
  return (
    <Stack component="ul" gap={2} m={0} p={0} fz="sm">
      {indicios.map(({ texto, aFavor }) => (
        <Group component="li" key={texto} gap={6} wrap="nowrap" align="flex-start">
          <Box
            component={aFavor ? IconCheck : IconX}
            c={aFavor ? 'green.7' : 'red.7'}
            size={15}
            mt={3}
            flex="none"
            aria-hidden
          />
          <span>
            {!aFavor && <VisuallyHidden>Contra: </VisuallyHidden>}
            {texto}
          </span>
        </Group>
      ))}
    </Stack>
  );
}

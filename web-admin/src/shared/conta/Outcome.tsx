import { Stack, Text, ThemeIcon } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface Props {
  icon: Icon;
  color?: 'green' | 'yellow';
  title: string;
  children: ReactNode;
  actions?: ReactNode;
}

const takeFocus = (element: HTMLElement | null) => element?.focus();

/** What stands in a form's place once there is nothing to fill in. It takes the focus that the form had. */
export function Outcome({ icon: Symbol, color, title, children, actions }: Props) {
  return (
    <Stack gap="md">
      <Stack ref={takeFocus} tabIndex={-1} role="status" align="center" ta="center" gap={6} style={{ outline: 0 }}>
        <ThemeIcon variant="light" color={color} size={56} radius="xl" mb={6}>
          <Symbol size={28} stroke={1.5} aria-hidden />
        </ThemeIcon>
        <Text fw={650} fz="lg">
          {title}
        </Text>
        <Text style={{ overflowWrap: 'anywhere' }}>{children}</Text>
      </Stack>
      {actions && <Stack gap="xs">{actions}</Stack>}
    </Stack>
  );
}

import { Anchor, Group, Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { town } from '@/shared/town';
import { Crest } from '@/shared/ui';
import classes from './Shell.module.css';

/** The frame of the login, and of the other screens that need none. */
export function Entrance({ children }: { children: ReactNode }) {
  return (
    <div className={classes.entrance}>
      <Group component="header" gap="sm" wrap="nowrap">
        <Crest size={52} />
        <div>
          <Text fz="xl" fw={650} lh={1.25}>
            Município de {town.nome}
          </Text>
          <Text size="sm">{town.orgao}</Text>
        </div>
      </Group>
      <Paper component="main" p="xl" radius="lg" shadow="lg" c="var(--mantine-color-text)">
        {children}
      </Paper>
      <Text component="footer" size="sm" ta="center">
        É contribuinte?{' '}
        <Anchor href={`/t/${town.slug}/`} c="white">
          Vá ao portal
        </Anchor>
      </Text>
    </div>
  );
}

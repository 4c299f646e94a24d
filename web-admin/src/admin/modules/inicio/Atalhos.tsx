import { Paper, Text, ThemeIcon } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import { Link } from 'react-router';
import classes from './inicio.module.css';

export interface Atalho {
  readonly to: string;
  readonly titulo: string;
  readonly descricao: string;
  readonly icon: Icon;
}

export function Atalhos({ atalhos }: { atalhos: readonly Atalho[] }) {
  return (
    <ul className={classes.atalhos}>
      {atalhos.map(({ to, titulo, descricao, icon: Icone }) => (
        <li key={to}>
          <Paper component={Link} to={to} className={classes.atalho}>
            <ThemeIcon variant="light" size={40} flex="none">
              <Icone size={22} stroke={1.6} aria-hidden />
            </ThemeIcon>
            <div>
              <Text fw={600}>{titulo}</Text>
              <Text size="sm" c="dimmed">
                {descricao}
              </Text>
            </div>
          </Paper>
        </li>
      ))}
    </ul>
  );
}

import { Text } from '@mantine/core';
import { IconChevronRight, type Icon } from '@tabler/icons-react';
import { Link } from 'react-router';
import classes from './painel.module.css';

export interface Atalho {
  readonly to: string;
  readonly icon: Icon;
  readonly titulo: string;
  readonly texto: string;
}

/** Links large enough for a thumb. */
export function Atalhos({ itens }: { itens: readonly Atalho[] }) {
  return (
    <ul className={classes.atalhos}>
      {itens.map(({ to, icon: Symbol, titulo, texto }) => (
        <li key={to}>
          <Link to={to}>
            <Symbol size={28} stroke={1.5} aria-hidden />
            <div>
              <Text fw={600}>{titulo}</Text>
              <Text size="sm" c="dimmed">
                {texto}
              </Text>
            </div>
            <IconChevronRight size={18} aria-hidden />
          </Link>
        </li>
      ))}
    </ul>
  );
}

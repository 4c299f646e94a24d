import { IconChevronRight, type Icon } from '@tabler/icons-react';
import { Link } from 'react-router';
import classes from './Atalhos.module.css';

interface Atalho {
  readonly to: string;
  readonly icon: Icon;
  readonly titulo: string;
  readonly texto: string;
}

/** Links large enough for a thumb. */
export function Atalhos({ itens }: { itens: readonly Atalho[] }) {
  return (
    <div className={classes.atalhos}>
      {itens.map(({ to, icon: Symbol, titulo, texto }) => (
        <Link key={to} to={to}>
          <Symbol className={classes.simbolo} size={48} stroke={1.5} aria-hidden />
          <span>
            <strong>{titulo}</strong> {texto}
          </span>
          <IconChevronRight size={20} aria-hidden />
        </Link>
      ))}
    </div>
  );
}

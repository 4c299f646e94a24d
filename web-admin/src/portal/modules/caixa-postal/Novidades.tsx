import { useQuery } from '@/shared/api';
import { NovidadesDaCaixaPostal } from './novidades.generated';
import classes from './Novidades.module.css';

const MAIOR = 99;

/** On the menu: how many messages or replies wait to be read. */
export function Novidades() {
  const quantas = useQuery(NovidadesDaCaixaPostal, {}, { every: 120 }).data?.comunicacoes.totalCount;
  if (!quantas) return null;
  return (
    <span className={classes.novidades} role="img" aria-label={`${quantas} por ler`}>
      {quantas > MAIOR ? `${MAIOR}+` : quantas}
    </span>
  );
}

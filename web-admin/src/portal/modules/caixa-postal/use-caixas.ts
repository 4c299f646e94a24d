import { useQuery } from '@/shared/api';
import { MinhasCaixas } from './caixa-postal.generated';

/** Those whose mailbox the account sees. */
export function useCaixas() {
  const query = useQuery(MinhasCaixas, {});
  const caixas = (query.data?.representacoes ?? [])
    .filter(({ poderes }) => poderes.includes('dte'))
    .map(({ contribuinte, poderes }) => ({ ...contribuinte, pode: (poder: string) => poderes.includes(poder) }));
  return { query, caixas };
}

export type Caixa = ReturnType<typeof useCaixas>['caixas'][number];

import type { Reducao } from '@/portal/pagar';
import { useQuery } from '@/shared/api';
import { ReducoesDoCliente } from './cliente.generated';
import type { Cliente } from './PaginaDoCliente';

/** What comes off the fines of a contribuinte's autos today. An auto is read only by whoever may follow its case. */
export function useReducoes({ id, pode }: Cliente): Reducao[] {
  const { data } = useQuery(ReducoesDoCliente, { id }, { enabled: pode('processos') });
  return (data?.contribuinte?.autosDeInfracao.nodes ?? [])
    .flatMap(({ itens }) => itens)
    .flatMap(({ id: origemId, conta }) =>
      conta?.percentual ? { ...conta, origemId, percentual: conta.percentual } : [],
    );
}

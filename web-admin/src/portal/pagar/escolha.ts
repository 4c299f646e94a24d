import { useState } from 'react';
import type { DebitoDaConsultaFragment as Debito } from './pagar.generated';

export interface Escolha {
  readonly marcados: readonly Debito[];
  readonly marcar: (debitos: readonly Debito[], marcado: boolean) => void;
}

/** What most people have come for: all that is late or, with nothing late, the next one due. */
export function sugestao(debitos: readonly Debito[]): readonly Debito[] {
  const cobraveis = debitos.filter(({ pagavel, suspenso }) => pagavel && !suspenso);
  const vencidos = cobraveis.filter(({ vencido }) => vencido);
  return vencidos.length > 0 ? vencidos : cobraveis.slice(0, 1);
}

/** The ticked debts. One that is paid meanwhile leaves `debitos`, and so the sum. */
export function useEscolha(debitos: readonly Debito[], iniciais: readonly Debito[]): Escolha {
  const [ids, setIds] = useState(() => new Set(iniciais.map(({ id }) => id)));
  return {
    marcados: debitos.filter(({ id, pagavel }) => pagavel && ids.has(id)),
    marcar(estes, marcado) {
      const depois = debitos.filter((debito) => (estes.includes(debito) ? marcado : ids.has(debito.id)));
      setIds(new Set(depois.map(({ id }) => id)));
    },
  };
}

import { idsDe, somarMeses, type Data } from '../../kernel/index.js';
import { loadAll, type Tx } from '../../platform/index.js';
import type { Debito } from '../debitos/index.js';
import { marcosPorDebito } from './marcos.js';

export interface Prazo {
  /** The last day on which the debt can be collected; `null` while its clock stands still. */
  readonly ultimoDia: Data | null;
  readonly prescrito: boolean;
}

const REINICIAM = ['pedido_de_parcelamento', 'rescisao_do_parcelamento', 'protesto', 'despacho_de_citacao'];

/** Each debt's prescription as of today, in a fixed number of statements. */
export async function prescricoesDe(tx: Tx, debitos: readonly Debito[]): Promise<Prazo[]> {
  const marcosDe = await loadAll(tx, marcosPorDebito, idsDe(debitos));
  return debitos.map(({ id, vencimento }) => {
    const reinicio = marcosDe(id).findLast(({ causa, anulacaoId }) => !anulacaoId && REINICIAM.includes(causa));
    const ultimoDia = somarMeses(reinicio?.dia ?? vencimento, 60);
    return { ultimoDia, prescrito: tx.hoje > ultimoDia };
  });
}

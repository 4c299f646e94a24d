import { garantido, idsDe, type Data } from '../../kernel/index.js';
import { loadAll, type Tx } from '../../platform/index.js';
import { bloqueiosPorDebito, impedePagamentoEm, semODispensado, type Debito, type Saldos } from '../debitos/index.js';
import type { Guia } from '../guias/index.js';
import { regrasDe } from '../parametros/index.js';
import { lerAcordos, type Acordos } from './acordos.js';
import type { Cenario } from './aplicar.js';

/** The law, the holds and the concessões of these debts, and the agreements that are paid, over balances that the caller keeps. */
export async function cenarioDe(
  tx: Tx,
  debitos: ReadonlyMap<string, Debito>,
  saldos: Saldos,
  guias: readonly Guia[],
  acordoIds: readonly string[],
): Promise<Cenario> {
  const bloqueiosDe = await loadAll(tx, bloqueiosPorDebito, [...debitos.keys()]);
  const debitoDe = (id: string) => garantido(debitos.get(id));
  const saldoDe = (id: string, dia: Data) => semODispensado(debitoDe(id), saldos.de(id), dia);
  const guiaIds = idsDe(guias.filter(({ tipo }) => tipo === 'parcelamento'));
  const pedido = { guiaIds, acordoIds, saldoDe, acordos: undefined as Acordos | undefined };
  if (guiaIds.length + acordoIds.length > 0) await lerAcordos.run(tx, pedido);
  return {
    regras: await regrasDe(tx),
    debitoDe,
    saldoDe: (id, dia) => (impedePagamentoEm(bloqueiosDe(id), dia) ? [] : saldoDe(id, dia)),
    acordos: pedido.acordos,
  };
}

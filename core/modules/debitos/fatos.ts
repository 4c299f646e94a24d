import { idsDe, type Data } from '../../kernel/index.js';
import type { MudancaDeFase } from '../../legislacao/index.js';
import { loadAll, rowsBy, sql, type Tx } from '../../platform/index.js';
import { concessoesPorDebito, vencimentoEm, type ComConcessoes, type Concessao } from './concessao.js';

/** The dated facts that what a debt costs depends on. */
export interface ComOsFatos extends ComConcessoes {
  /** Oldest first. */
  readonly fases: readonly MudancaDeFase[];
}

export const mudancasPorDebito = rowsBy<MudancaDeFase>('mudanca_de_fase', 'debitoId', sql`desde, id`);

/** A row of `debito`, with the due date that its concessões give it. */
export function juntarFatos<Row extends { vencimento: Data }>(
  row: Row,
  concessoes: readonly Concessao[],
  fases: readonly MudancaDeFase[],
): Row & ComOsFatos {
  const fatos = { vencimentoOriginal: row.vencimento, concessoes, fases };
  return { ...row, ...fatos, vencimento: vencimentoEm(fatos) };
}

/** In statements of their own, because one that waited for a debt's lock would miss what the lock's holder did. */
export async function comOsFatos<Row extends { id: string; vencimento: Data }>(
  tx: Tx,
  rows: readonly Row[],
): Promise<(Row & ComOsFatos)[]> {
  const concessoesDe = await loadAll(tx, concessoesPorDebito, idsDe(rows));
  const fasesDe = await loadAll(tx, mudancasPorDebito, idsDe(rows));
  return rows.map((row) => juntarFatos(row, concessoesDe(row.id), fasesDe(row.id)));
}

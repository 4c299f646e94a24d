import { isDeepStrictEqual } from 'node:util';
import { indexar, Recusa } from '../../kernel/index.js';
import { sql } from '../database/sql.js';
import type { Tx } from '../database/transaction.js';
import type { Batch } from '../graphql/context.js';
import { dictionaryOf, flatten, type Values } from './vocabulary.js';

/** How many changes each record has had. A form keeps it, to say later what its user was looking at. */
export const versionOf: Batch<string, number> = async (tx, ids) => {
  const rows = await tx.query<{ id: string; versao: number }>(
    sql`select assunto_id as id, count(*)::int as versao from alteracao where assunto_id = any(${ids}) group by 1`,
  );
  const found = indexar(rows, ({ id }) => id);
  return ids.map((id) => found.get(id)?.versao ?? 0);
};

/**
 * Refuses to overwrite a field that someone changed after that version. Changes to other fields are no obstacle.
 * The caller has locked the record.
 */
export async function refuseIfChangedSince(
  tx: Tx,
  record: { id: string; versao?: number | null },
  fields: readonly string[],
): Promise<void> {
  if (typeof record.versao !== 'number') return;
  const later = await tx.query<{ assunto: string; antes: Values | null; depois: Values | null }>(
    sql`select assunto, antes, depois from alteracao where assunto_id = ${record.id} order by id offset ${Math.max(record.versao, 0)}`,
  );
  for (const { assunto, antes, depois } of later) {
    const words = dictionaryOf(tx.app).records.get(assunto);
    const [before, after] = [flatten(antes, words), flatten(depois, words)];
    const field = fields.find((name) => !isDeepStrictEqual(before[name], after[name]));
    if (field === undefined) continue;
    const declared = words?.fields[field];
    const label = (typeof declared === 'string' ? declared : declared?.[0]) ?? field;
    const message = `Outra pessoa alterou "${label}" enquanto você editava. Abra o cadastro de novo e confira antes de salvar.`;
    throw new Recusa('CONFLITO', message, field);
  }
}

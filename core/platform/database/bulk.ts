import { toDatabaseJson } from './json.js';
import { identifier, joinSql, sql, type Sql } from './sql.js';
import type { Tx } from './transaction.js';

const ROWS_WORTH_NEW_STATISTICS = 200;

/** Rows as a relation with the table's column types. One parameter carries them all, however many they are. */
function asRelation(table: string, columns: readonly string[], rows: readonly object[]): Sql {
  const keys = columns.map((column) => identifier(column).compile().text.slice(1, -1));
  const renamed = rows.map((row) => {
    const record: Record<string, unknown> = {};
    keys.forEach((key, index) => (record[key] = (row as Record<string, unknown>)[columns[index] as string]));
    return record;
  });
  return sql`json_populate_recordset(null::${identifier(table)}, ${toDatabaseJson(renamed)})`;
}

/** Inserts rows of one shape in one statement. Their keys name the columns. */
export async function insertRows(tx: Tx, table: string, rows: readonly object[], onConflict = sql``): Promise<void> {
  if (!rows[0]) return;
  const columns = Object.keys(rows[0]);
  const list = joinSql(columns.map(identifier));
  await tx.query(
    sql`insert into ${identifier(table)} (${list}) select ${list} from ${asRelation(table, columns, rows)} ${onConflict}`,
  );
  // Plans made while a table was tiny, those of foreign-key checks above all, make a batch slower with every chunk.
  if (rows.length >= ROWS_WORTH_NEW_STATISTICS) await tx.query(sql`select atualizar_estatisticas(${table})`);
}

/** Updates rows of one shape, found by id, in one statement. */
export async function updateRows<Row extends { id: string }>(
  tx: Tx,
  table: string,
  rows: readonly Row[],
): Promise<void> {
  if (!rows[0]) return;
  const columns = Object.keys(rows[0]);
  const changes = columns.filter((column) => column !== 'id').map(identifier);
  await tx.query(sql`
    update ${identifier(table)} atual set ${joinSql(changes.map((column) => sql`${column} = novo.${column}`))}
    from ${asRelation(table, columns, rows)} novo
    where atual.id = novo.id and atual.id = any(${rows.map((row) => row.id)})`);
}

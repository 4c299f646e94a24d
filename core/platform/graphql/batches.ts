import { agrupar, distintos, garantido, indexar } from '../../kernel/index.js';
import { identifier, sql, type Sql } from '../database/sql.js';
import type { Tx } from '../database/transaction.js';
import type { Batch } from './context.js';

/** Runs a batch outside GraphQL, and gives a lookup of its answers. */
export async function loadAll<Value>(
  tx: Tx,
  batch: Batch<string, Value>,
  wanted: readonly string[],
): Promise<(key: string) => NonNullable<Value>> {
  const keys = distintos(wanted);
  const values = keys.length > 0 ? await batch(tx, keys) : [];
  const found = new Map(keys.map((key, index) => [key, values[index]]));
  return (key) => garantido(found.get(key), 'a record of the batch') as NonNullable<Value>;
}

/** A table's row for each id, or for each value of another unique column. */
export function rowBy<Row extends object>(table: string, column = 'id'): Batch<string, Row | undefined> {
  return async (tx, keys) => {
    const rows = await tx.query<Row>(
      sql`select * from ${identifier(table)} where ${identifier(column)} = any(${keys})`,
    );
    const found = indexar(rows, (row) => row[column as keyof Row] as string);
    return keys.map((key) => found.get(key));
  };
}

/** A table's rows for each value of a column. For short lists only: a long one is a connection. */
export function rowsBy<Row extends object>(table: string, column: string, order: Sql = sql`id`): Batch<string, Row[]> {
  return async (tx, keys) => {
    const rows = await tx.query<Row>(
      sql`select * from ${identifier(table)} where ${identifier(column)} = any(${keys}) order by ${order}`,
    );
    const found = agrupar(rows, (row) => row[column as keyof Row] as string);
    return keys.map((key) => found.get(key) ?? []);
  };
}

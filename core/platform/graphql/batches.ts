import { agrupar, indexar } from '../../kernel/index.js';
import { identifier, sql, type Sql } from '../database/sql.js';
import type { Batch } from './context.js';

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

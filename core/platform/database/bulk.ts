import { isDate } from 'node:util/types';
import { garantido } from '../../kernel/index.js';
import { toDatabaseJson } from './json.js';
import { identifier, joinSql, snakeCase, Sql, sql } from './sql.js';
import type { Tx } from './transaction.js';

/** As few as a full batch of notes. */
const ROWS_WORTH_NEW_STATISTICS = 50;

/** Read once for the process: a table has the same columns in every database of this release. */
const typesByTable = new Map<string, Map<string, string>>();

async function columnTypes(tx: Tx, table: string): Promise<Map<string, string>> {
  let types = typesByTable.get(table);
  if (!types) {
    const columns = await tx.query<{ name: string; type: string }>(sql`
      select attname::text as name, format_type(atttypid, null) as type from pg_attribute where attrelid = ${table}::regclass`);
    typesByTable.set(table, (types = new Map(columns.map(({ name, type }) => [name, type]))));
  }
  return types;
}

/** A value in PostgreSQL's own text for its type. */
function asText(value: unknown, type: string): string | null {
  if (value === null || value === undefined) return null;
  if (type === 'json' || type === 'jsonb') return toDatabaseJson(value);
  if (typeof value === 'string') return type === 'text' ? value.replaceAll('\0', '\ufffd') : value;
  if (Array.isArray(value)) return asArray(value, 'text');
  return isDate(value) ? value.toISOString() : (value as bigint | number | boolean).toString();
}

/** JSON quotes as an array does, in under half the time of a replacement, but would also escape controls and lone surrogates. */
function quoted(text: string): string {
  if (!/["\\]/.test(text)) return `"${text}"`;
  return /[^ -\ud7ff\ue000-\uffff]/.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : JSON.stringify(text);
}

function asArray(values: readonly unknown[], type: string): string {
  const items = values.map((value) => {
    const text = asText(value, type);
    return text === null ? 'NULL' : quoted(text);
  });
  return `{${items.join()}}`;
}

/**
 * Rows as a query. Each column travels as one array or, if it is the same in every row, as one value.
 * That is as quick as COPY, which row-level security refuses, and needs no temporary table.
 */
async function asQuery(tx: Tx, table: string, columns: readonly string[], rows: readonly object[]): Promise<Sql> {
  const types = await columnTypes(tx, table);
  const selected = columns.map((column) => {
    const type = garantido(types.get(snakeCase(column)), `the column ${table}.${column}`);
    const values = rows.map((row) => (row as Record<string, unknown>)[column]);
    const cast = new Sql([type], []);
    // The first column is always an array, or equal rows would come out as one.
    const constant = values.every((value) => value === values[0]) && (rows.length === 1 || column !== columns[0]);
    const value = constant
      ? sql`${asText(values[0], type)}::${cast}`
      : sql`unnest(${asArray(values, type)}::${cast}[])`;
    return sql`${value} as ${identifier(column)}`;
  });
  return sql`select ${joinSql(selected)}`;
}

/** Inserts rows of one shape in one statement. Their keys name the columns. */
export async function insertRows(tx: Tx, table: string, rows: readonly object[]): Promise<void> {
  if (!rows[0]) return;
  const columns = Object.keys(rows[0]);
  await tx.query(
    sql`insert into ${identifier(table)} (${joinSql(columns.map(identifier))}) ${await asQuery(tx, table, columns, rows)}`,
  );
  // Plans made while a table was tiny, those of foreign-key checks above all, make a batch slower with every chunk.
  if (rows.length >= ROWS_WORTH_NEW_STATISTICS) await tx.query(sql`select atualizar_estatisticas(${table})`);
}

/** Updates rows of one shape, found by id, in one statement. */
export async function updateRows(
  tx: Tx,
  table: string,
  rows: readonly ({ id: string } & Record<string, unknown>)[],
): Promise<void> {
  if (!rows[0]) return;
  const columns = Object.keys(rows[0]);
  const changes = columns.filter((column) => column !== 'id').map(identifier);
  await tx.query(sql`
    update ${identifier(table)} atual set ${joinSql(changes.map((column) => sql`${column} = novo.${column}`))}
    from (${await asQuery(tx, table, columns, rows)}) novo
    where atual.id = novo.id and atual.id = any(${rows.map((row) => row.id)})`);
}

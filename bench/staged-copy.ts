import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import { inTransaction } from '../core/platform/database/transaction.js';
import type { Database } from './installation.js';
import { runProduct, type Measured } from './product.js';
import type { Operation } from './product.child.js';

/** As the server's role, under row-level security, in one transaction. */
function inTown<T>(database: Database, work: (client: pg.PoolClient) => Promise<T>): Promise<T> {
  return database.withTown(({ app, tenant }) =>
    inTransaction(app.pool, tenant.id, 'write', ({ client }) => work(client)),
  );
}

interface Table {
  rows: number;
  /** Those that it refers to. */
  parents: string[];
}

async function countRows(client: pg.ClientBase): Promise<Map<string, Table>> {
  const { rows: tables } = await client.query<{ name: string; parents: string[] }>(`
    select c.relname::text as name,
      array(select confrelid::regclass::text from pg_constraint where conrelid = c.oid and contype = 'f' and confrelid <> c.oid) as parents
    from pg_class c where c.relforcerowsecurity order by c.oid`);
  const counts = new Map<string, Table>();
  for (const { name, parents } of tables) {
    const { rows } = await client.query<{ n: number }>(`select count(*)::int as n from ${name}`);
    counts.set(name, { rows: rows[0]?.n ?? 0, parents });
  }
  return counts;
}

/** How much each table grew, parents first. Only those that did are ordered, as some of the others refer to each other. */
function* growth(before: Map<string, Table>, after: Map<string, Table>): Generator<[table: string, rows: number]> {
  const added = (name: string) => (after.get(name)?.rows ?? 0) - (before.get(name)?.rows ?? 0);
  const left = new Map([...after].filter(([name]) => name !== 'contador' && added(name) > 0));
  while (left.size > 0) {
    const [next] = [...left].find(([, { parents }]) => !parents.some((parent) => left.has(parent))) ?? [];
    if (!next) throw new Error(`No order loads ${[...left.keys()].join(', ')}`);
    left.delete(next);
    yield [next, added(next)];
  }
}

interface Saved {
  table: string;
  file: string;
  rows: number;
}

/** The rows that the operation added, parents first. Rows that it only updated are left out, in the yardstick's favour. */
function saveNewRows(database: Database, before: Map<string, Table>, firstXid: string): Promise<Saved[]> {
  return inTown(database, async (client) => {
    const saved: Saved[] = [];
    for (const [table, rows] of growth(before, await countRows(client))) {
      const file = join(database.dataDir, `${table}.copy`);
      const stream = client.query(
        copyTo(`copy (select * from ${table} where xmin::text::bigint >= ${firstXid}) to stdout`),
      );
      await pipeline(stream, createWriteStream(file));
      if (stream.rowCount !== rows) throw new Error(`${table} grew by ${rows} rows, but ${stream.rowCount} are new`);
      saved.push({ table, file, rows });
    }
    return saved;
  });
}

async function load(database: Database, saved: readonly Saved[]): Promise<number> {
  console.error('Loading the same rows by staged COPY…');
  return database.withTown(async ({ app, tenant }) => {
    const start = performance.now();
    await inTransaction(app.pool, tenant.id, 'write', async ({ client }) => {
      for (const { table, file } of saved) {
        await client.query(`create temporary table staged (like ${table})`);
        await pipeline(createReadStream(file), client.query(copyFrom('copy staged from stdin')));
        // Fresh statistics give the next table's foreign-key checks a good plan, as they do the product's.
        await client.query(
          `insert into ${table} select * from staged; drop table staged; select atualizar_estatisticas('${table}')`,
        );
      }
    });
    return (performance.now() - start) / 1000;
  });
}

export interface AgainstCopy {
  product: Measured;
  yardstickSeconds: number;
  rows: number;
  bytes: number;
}

/** Runs the operation on one copy of the database, and loads the rows that it left into another. */
export async function againstStagedCopy(database: Database, operation: Operation, file?: string): Promise<AgainstCopy> {
  const untouched = await database.copy('yardstick');
  const before = await inTown(database, countRows);
  const bytesBefore = await database.bytes();
  const { rows } = await inTown(database, (client) =>
    client.query<{ xid: string }>('select pg_current_xact_id()::text as xid'),
  );

  const product = await runProduct(database, operation, file);
  const bytes = (await database.bytes()) - bytesBefore;
  const saved = await saveNewRows(database, before, rows[0]?.xid ?? '');
  // Or its autovacuum would slow the yardstick down.
  await database.drop();
  const yardstickSeconds = await load(untouched, saved);
  return { product, yardstickSeconds, bytes, rows: saved.reduce((sum, table) => sum + table.rows, 0) };
}

export function reportAgainstCopy(items: number, { product, yardstickSeconds, rows, bytes }: AgainstCopy) {
  return {
    items,
    rows,
    ratio: product.seconds / yardstickSeconds,
    productSeconds: product.seconds,
    yardstickSeconds,
    peakMemoryMb: product.peakMemoryMb,
    bytesPerItem: bytes / items,
  };
}

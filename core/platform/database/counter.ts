import { sql } from './sql.js';
import type { Tx } from './transaction.js';

/**
 * Takes the next `count` numbers of one of the town's sequences and gives the first. The counter is a row that stays
 * locked until commit, so a rollback leaves no gap, as it would in a PostgreSQL sequence.
 */
export async function takeNumbers(tx: Tx, sequence: string, count = 1): Promise<bigint> {
  const { valor } = await tx.one<{ valor: bigint }>(sql`
    insert into contador (nome, valor) values (${sequence}, ${count})
    on conflict (tenant_id, nome) do update set valor = contador.valor + excluded.valor
    returning valor`);
  return valor - BigInt(count) + 1n;
}

const nameOf = (tx: Tx, lock: string) => `${tx.tenant.id}:${lock}`;

/** Makes the town's transactions that name the same lock take turns. */
export async function takeTurn(tx: Tx, lock: string): Promise<void> {
  await tx.query(sql`select pg_advisory_xact_lock(hashtextextended(${nameOf(tx, lock)}, 0))`);
}

/** Keeps out whoever calls `takeTurn` on these locks, but not the others who share them. */
export async function shareTurn(tx: Tx, ...locks: string[]): Promise<void> {
  const names = locks.map((lock) => nameOf(tx, lock)).sort();
  await tx.query(
    sql`select pg_advisory_xact_lock_shared(hashtextextended(name, 0)) from unnest(${names}::text[]) name`,
  );
}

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

const keyOf = (tx: Tx, lock: string) => sql`hashtextextended(${`${tx.tenant.id}:${lock}`}, 0)`;

/** Makes the town's transactions that name the same lock take turns. */
export async function takeTurn(tx: Tx, lock: string): Promise<void> {
  await tx.query(sql`select pg_advisory_xact_lock(${keyOf(tx, lock)})`);
}

/** Keeps out whoever calls `takeTurn` on this lock, but not the others who share it. */
export async function shareTurn(tx: Tx, lock: string): Promise<void> {
  await tx.query(sql`select pg_advisory_xact_lock_shared(${keyOf(tx, lock)})`);
}

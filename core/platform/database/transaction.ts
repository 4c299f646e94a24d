import type pg from 'pg';
import { dataNoFuso, garantido, type Data } from '../../kernel/index.js';
import type { Actor } from '../access/actor.js';
import type { App } from '../app.js';
import type { Tenant } from '../tenancy/tenant.js';
import { isOutage, runSql, sqlState } from './pool.js';
import { borrow, type Loan } from './share.js';
import { sql, type Sql } from './sql.js';

const LOCK_WAIT_SECONDS = 60;

/** Who is working, and in which town. */
export interface Session {
  readonly app: App;
  readonly tenant: Tenant;
  readonly actor: Actor;
}

/** One PostgreSQL transaction on one lent connection. The tenant is set for the transaction, never the connection. */
export class Transaction {
  private queue: Promise<unknown> = Promise.resolve();
  private ended = false;

  private constructor(private readonly loan: Loan) {}

  get client(): pg.PoolClient {
    return this.loan.client;
  }

  /** With no `statementSeconds`, a statement may take as long as it needs once it has its locks. */
  static async begin(
    pool: pg.Pool,
    tenantId: string,
    mode: 'read' | 'write',
    statementSeconds = 0,
  ): Promise<Transaction> {
    const loan = await borrow(pool, tenantId);
    try {
      await loan.client.query(`
        ${mode === 'read' ? 'begin isolation level repeatable read, read only' : 'begin'};
        set local erario.tenant = ${loan.client.escapeLiteral(tenantId)};
        set local lock_timeout = '${LOCK_WAIT_SECONDS}s';
        set local statement_timeout = '${statementSeconds}s'`);
    } catch (error) {
      loan.giveBack({ broken: true });
      throw error;
    }
    return new Transaction(loan);
  }

  /** Statements asked for together wait their turn, as a connection runs one at a time. */
  query<Row>(statement: Sql): Promise<Row[]> {
    if (this.ended) return Promise.reject(new Error('The transaction has ended'));
    const result = this.queue.then(() => runSql<Row>(this.client, statement));
    this.queue = result.catch(() => undefined);
    return result;
  }

  async end(how: 'commit' | 'rollback'): Promise<void> {
    if (this.ended) return;
    this.ended = true;
    await this.queue;
    try {
      const { command } = await this.client.query(how);
      // PostgreSQL answers COMMIT with ROLLBACK, and no error, when a failed statement was swallowed.
      if (command.toLowerCase() !== how) throw new Error('The transaction was rolled back by an earlier failure');
      this.loan.giveBack();
    } catch (error) {
      this.loan.giveBack({ broken: true });
      if (how === 'commit') throw error;
    }
  }
}

/** A town's view of the database for the length of one transaction. */
export class Tx implements Session {
  readonly app: App;
  readonly tenant: Tenant;
  readonly actor: Actor;
  readonly agora: Date;
  readonly hoje: Data;
  protected readonly remembered = new Map<unknown, Promise<unknown>>();

  constructor(
    session: Session,
    protected readonly transaction: Transaction,
  ) {
    this.app = session.app;
    this.tenant = session.tenant;
    this.actor = session.actor;
    this.agora = session.app.clock();
    this.hoje = dataNoFuso(this.agora, session.tenant.fuso);
  }

  query<Row>(statement: Sql): Promise<Row[]> {
    return this.transaction.query<Row>(statement);
  }

  async first<Row>(statement: Sql): Promise<Row | undefined> {
    return (await this.query<Row>(statement))[0];
  }

  /** For statements that always give a row. */
  async one<Row>(statement: Sql): Promise<Row> {
    return garantido(await this.first<Row>(statement), 'the row');
  }

  /** `rows` is what follows FROM. */
  async count(rows: Sql): Promise<number> {
    return (await this.one<{ count: number }>(sql`select count(*)::int from ${rows}`)).count;
  }

  /** Reads something once for the whole transaction. */
  remember<T>(load: (tx: Tx) => Promise<T>): Promise<T> {
    if (!this.remembered.has(load)) this.remembered.set(load, load(this));
    return this.remembered.get(load) as Promise<T>;
  }
}

const MAX_ATTEMPTS = 4;

/** Another transaction won a deadlock, or took a unique key that this one had just found free. */
function lostRace(error: unknown): boolean {
  return ['40P01', '40001', '23505'].includes(sqlState(error) ?? '');
}

/** It says nothing of the work that met it, so the whole transaction should let go of its locks and run again. */
export const isTransient = (error: unknown): boolean => sqlState(error) === '40P01' || isOutage(error);

/**
 * Runs `work` in a transaction, and again from the start if it loses a race: it then sees what the winner wrote.
 * So `work` must have no effect outside the database.
 */
export async function inTransaction<T>(
  pool: pg.Pool,
  tenantId: string,
  mode: 'read' | 'write',
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    const transaction = await Transaction.begin(pool, tenantId, mode);
    try {
      const result = await work(transaction);
      await transaction.end('commit');
      return result;
    } catch (error) {
      await transaction.end('rollback');
      if (attempt === MAX_ATTEMPTS || !lostRace(error)) throw error;
    }
  }
}

/** Reads from one snapshot. */
export function read<T>(session: Session, work: (tx: Tx) => Promise<T>): Promise<T> {
  return inTransaction(session.app.pool, session.tenant.id, 'read', (transaction) =>
    work(new Tx(session, transaction)),
  );
}

/** Writes with no audit trail. For plumbing alone: whatever a person or a law would care about is an `act`. */
export function write<T>(session: Session, work: (tx: Tx) => Promise<T>): Promise<T> {
  return inTransaction(session.app.pool, session.tenant.id, 'write', (transaction) =>
    work(new Tx(session, transaction)),
  );
}

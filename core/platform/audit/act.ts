import type { EntityManager } from '@mikro-orm/postgresql';
import { insertRows } from '../database/bulk.js';
import { entityManagerOn } from '../database/orm.js';
import { sql } from '../database/sql.js';
import { inTransaction, Tx, type Session, type Transaction } from '../database/transaction.js';
import { newId } from '../ids.js';
import { recordChanges, type Change } from './changes.js';
import { watchEntities } from './watch-entities.js';

export interface ActDescription {
  /** The operation's name, as in the API: `emitirGuia`. */
  readonly tipo: string;
  readonly motivo?: string | null;
}

/** A transaction that changes something, on record with its author. Every chunk of a batch continues one act. */
export class Act extends Tx {
  private entityManager?: EntityManager;
  private readonly entityChanges: Change[] = [];

  constructor(
    session: Session,
    transaction: Transaction,
    readonly atoId: string,
  ) {
    super(session, transaction);
  }

  /** For single records. What changes through it is saved and audited when the act ends. */
  get em(): EntityManager {
    if (!this.entityManager) {
      this.entityManager = entityManagerOn(this.app.orm, this.transaction.client);
      watchEntities(this.entityManager, this.entityChanges);
    }
    return this.entityManager;
  }

  /** Saves changed entities now, for SQL that must see them. */
  async flush(): Promise<void> {
    await this.entityManager?.flush();
    await recordChanges(this, this.entityChanges.splice(0));
  }

  /** Runs a part of the act that is undone, while the act goes on, if it throws or if `keep` turns its result down. */
  async attempt<T>(work: () => Promise<T>, keep: (result: T) => boolean = () => true): Promise<T> {
    await this.flush();
    await this.query(sql`savepoint attempt`);
    let kept = false;
    try {
      const result = await work();
      await this.flush();
      kept = keep(result);
      return result;
    } finally {
      if (!kept) {
        await this.query(sql`rollback to savepoint attempt`);
        this.entityManager?.clear();
        this.entityChanges.length = 0;
        this.remembered.clear();
      }
      await this.query(sql`release savepoint attempt`);
    }
  }

  async describe({ tipo, motivo }: ActDescription): Promise<void> {
    const { id, tipo: autorTipo, nome, emNomeDe } = this.actor;
    await insertRows(this, 'ato', [
      { id: this.atoId, tipo, motivo, autorId: id, autorTipo, autor: nome, emNomeDe, praticadoEm: this.agora },
    ]);
  }
}

/** Does more work under an act that is on record, or that `work` itself describes. */
export function continueAct<T>(session: Session, atoId: string, work: (act: Act) => Promise<T>): Promise<T> {
  return inTransaction(session.app.pool, session.tenant.id, 'write', async (transaction) => {
    const current = new Act(session, transaction, atoId);
    const result = await work(current);
    await current.flush();
    return result;
  });
}

/** All of `work` commits, with its audit trail and its events, or none of it does. */
export function perform<T>(session: Session, description: ActDescription, work: (act: Act) => Promise<T>): Promise<T> {
  return continueAct(session, newId(), async (current) => {
    await current.describe(description);
    return work(current);
  });
}

import type { Act } from './audit/act.js';
import type { Tx } from './database/transaction.js';

export interface HookHandler {
  readonly hook: object;
  readonly run: (tx: never, subject: never) => Promise<void>;
}

/** Lets a higher module join a lower one's transaction: to veto it, to move money with it or, given a `Tx`, to answer it. */
export class Hook<Subject, Within extends Tx = Act> {
  handler(run: (tx: Within, subject: Subject) => Promise<void>): HookHandler {
    return { hook: this, run };
  }

  async run(tx: Within, subject: Subject): Promise<void> {
    for (const handler of tx.app.all('hooks')) {
      if (handler.hook === this) await handler.run(tx as never, subject as never);
    }
  }
}

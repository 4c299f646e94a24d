import type { Act } from './audit/act.js';

export interface HookHandler {
  readonly hook: object;
  readonly run: (act: Act, subject: never) => Promise<void>;
}

/** Lets a higher module join a lower one's transaction, to veto it or to move money with it. */
export class Hook<Subject> {
  handler(run: (act: Act, subject: Subject) => Promise<void>): HookHandler {
    return { hook: this, run };
  }

  async run(act: Act, subject: Subject): Promise<void> {
    for (const handler of act.app.all('hooks')) {
      if (handler.hook === this) await handler.run(act, subject as never);
    }
  }
}

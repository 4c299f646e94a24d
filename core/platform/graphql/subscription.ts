import { setTimeout as sleep } from 'node:timers/promises';
import { Extensions, Subscription, type ClassType } from 'type-graphql';
import { requirePermission } from '../access/actor.js';
import { actorOf } from '../access/tokens.js';
import { isOutage } from '../database/pool.js';
import { read, type Tx } from '../database/transaction.js';
import type { Context } from './context.js';
import type { AccessRule } from './decorators.js';

const POLL_MS = 2000;

/** Declares a subscription. The method gets each value of `source` as its root, and usually just returns it. */
export function subscription(
  type: () => ClassType,
  access: AccessRule,
  description: string,
  source: (context: Context, args: never) => Promise<AsyncIterable<unknown>>,
): MethodDecorator {
  return (target, key, descriptor) => {
    const subscribe = ({ context, args }: { context: unknown; args: unknown }) =>
      source(context as Context, args as never);
    Subscription(type, { description, subscribe })(target, key, descriptor);
    Extensions({ access })(target, key, descriptor);
  };
}

export interface Harvest<Value> {
  values: Value[];
  /** `more`: look again at once. `done`: end the subscription. */
  next: 'wait' | 'more' | 'done';
}

/**
 * Feeds a subscription by pulling from the database, on each signal or every two seconds. Nothing is buffered for a slow
 * client, and the credential is checked again before every pull and every value, so a revoked one gets nothing more.
 */
export async function* follow<Value>(
  context: Context,
  topic: string,
  pull: (tx: Tx) => Promise<Harvest<Value>>,
  permissionFor?: (value: Value) => string,
): AsyncGenerator<Value> {
  const { secret, closed } = context.connection;
  const recheck = async (tx: Tx) => {
    if (secret !== undefined) context.session = { ...context.session, actor: await actorOf(tx, secret) };
    await context.readmit?.(tx);
  };
  /** Waits through an outage of the database, which is no reason for a subscriber to lose its place. */
  const patiently = async <T>(step: () => Promise<T>): Promise<T> => {
    for (;;) {
      try {
        return await step();
      } catch (error) {
        if (!isOutage(error) || closed?.aborted) throw error;
        await context.finish();
        await sleep(POLL_MS);
      }
    }
  };
  for await (const _ of context.session.app.signals.ticks(topic, POLL_MS, closed)) {
    for (let more = true; more && !closed?.aborted;) {
      await patiently(() => read(context.session, recheck));
      // `pull` moves on as it returns, so what it gave is kept even if its transaction then breaks.
      let harvest: Harvest<Value> | undefined;
      const { values, next } = await patiently(() => read(context.session, async (tx) => (harvest ??= await pull(tx))));
      for (const value of values) {
        // Opens the snapshot, with fresh loaders, in which this value's fields are resolved.
        await patiently(async () => recheck(await context.reopen()));
        if (permissionFor && !context.readmit) requirePermission(context.session.actor, permissionFor(value));
        yield value;
      }
      if (next === 'done') return;
      more = next === 'more';
    }
  }
}

import { read, type Tx } from '../database/transaction.js';
import type { Context } from '../graphql/context.js';
import { follow } from '../graphql/subscription.js';
import type { EventoPublicado, TipoDeEvento } from './catalogo.js';
import { matching } from './filtro.js';
import { eventRange, readEvents } from './outbox.js';
import { topics } from './signals.js';

const PULLED_AT_ONCE = 1000;

/** A subscription to the records that `select` finds behind new events. The subscriber never sees the town's log. */
export async function followNewEvents<Tipo extends TipoDeEvento, Value>(
  context: Context,
  tipos: readonly Tipo[],
  permission: string,
  select: (tx: Tx, events: EventoPublicado<Tipo>[]) => Promise<Value[]>,
): Promise<AsyncIterable<Value>> {
  let position = (await read(await context.release(), eventRange)).newest;
  const pull = async (tx: Tx) => {
    const { events, cursor } = await readEvents(tx, position, matching(tipos), PULLED_AT_ONCE);
    const values = events.length > 0 ? await select(tx, events as EventoPublicado<Tipo>[]) : [];
    position = cursor;
    return { values, next: events.length === PULLED_AT_ONCE ? ('more' as const) : ('wait' as const) };
  };
  return follow(context, topics.events(context.session.tenant.id), pull, () => permission);
}

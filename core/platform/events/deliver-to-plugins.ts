import type { Act } from '../audit/act.js';
import { sql } from '../database/sql.js';
import { write, type Session, type Tx } from '../database/transaction.js';
import type { ContextoDoPlugin, Plugin } from '../plugins/define-plugin.js';
import { pluginContext } from '../plugins/plugin-context.js';
import type { EventoPublicado } from './catalogo.js';
import { matching } from './filtro.js';
import { eventRange, readEvents } from './outbox.js';

const HANDLED_AT_ONCE = 200;
const HANDLER_SECONDS = 30;
const MAX_BACKOFF_SECONDS = 600;

type Handler = (evento: EventoPublicado, contexto: ContextoDoPlugin) => Promise<void> | void;

/** Starts a cursor, from now on, for each of the town's plugins that handles events, and drops those of plugins gone. */
export async function prepareConsumers(act: Act): Promise<void> {
  const plugins = await act.app.plugins.of(act.tenant);
  const names = plugins.filter((plugin) => plugin.eventos).map((plugin) => plugin.nome);
  const { newest } = await eventRange(act);
  await act.query(sql`delete from consumidor where nome <> all(${names})`);
  await act.query(
    sql`insert into consumidor (nome, cursor) select unnest(${names}::text[]), ${newest} on conflict do nothing`,
  );
}

/** Stops waiting for a handler that hangs. Its transaction is then rolled back, so it can change nothing later. */
async function inTime(handling: Promise<void> | void, stop: AbortSignal): Promise<void> {
  let giveUp = (): void => undefined;
  const late = new Promise<never>((_, reject) => {
    giveUp = () => reject(new Error(`The handler did not end in ${HANDLER_SECONDS} s`));
  });
  const timer = setTimeout(giveUp, stop.aborted ? 0 : HANDLER_SECONDS * 1000);
  stop.addEventListener('abort', giveUp);
  await Promise.race([handling, late]).finally(() => {
    clearTimeout(timer);
    stop.removeEventListener('abort', giveUp);
  });
}

async function handleNext(tx: Tx, plugin: Plugin, stop: AbortSignal): Promise<boolean> {
  const consumer = await tx.first<{ cursor: bigint }>(
    sql`select cursor from consumidor where nome = ${plugin.nome} and tentar_em <= now() for update skip locked`,
  );
  if (!consumer) return false;
  const handlers = (plugin.eventos ?? {}) as Record<string, Handler | undefined>;
  const { events, cursor } = await readEvents(tx, consumer.cursor, matching(Object.keys(handlers)), HANDLED_AT_ONCE);
  for (const event of events) await inTime(handlers[event.tipo]?.(event, pluginContext(tx)), stop);
  await tx.query(sql`update consumidor set cursor = ${cursor}, falhas = 0 where nome = ${plugin.nome}`);
  return events.length === HANDLED_AT_ONCE;
}

/** Runs the plugins' handlers up to the newest event. One that fails holds back its own plugin alone, and is retried. */
export async function deliverToPlugins(session: Session, stop: AbortSignal): Promise<void> {
  for (const plugin of await session.app.plugins.of(session.tenant)) {
    try {
      while (!stop.aborted && (await write(session, (tx) => handleNext(tx, plugin, stop))));
    } catch (error) {
      if (stop.aborted) return;
      session.app.log.error({ err: error, tenant: session.tenant.slug, plugin: plugin.nome }, 'event handler failed');
      await write(session, (tx) =>
        tx.query(sql`
          update consumidor set falhas = falhas + 1,
            tentar_em = now() + make_interval(secs => least(2 ^ least(falhas, 10), ${MAX_BACKOFF_SECONDS}))
          where nome = ${plugin.nome}`),
      );
    }
  }
}

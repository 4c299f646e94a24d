import { insertRows } from '../database/bulk.js';
import { sql, type Sql } from '../database/sql.js';
import { read, write, type Session, type Tx } from '../database/transaction.js';
import { matching } from '../events/filtro.js';
import { eventRange, eventsPublished, readEvents, RETENTION_DAYS } from '../events/outbox.js';
import { wake, type Routine } from '../jobs/routine.js';
import { postEvent } from './post-event.js';
import type { Entrega, Webhook } from './webhook.js';

/** The wait after each failure in a row. From the last on it is hourly. */
const RETRY_SECONDS = [5, 30, 120, 600, 1800];
const HOUR = 3600;
const MAX_FAILURES = RETRY_SECONDS.length + 72;
/** In one run, after which other webhooks get their turn. */
const EVENTS_AT_ONCE = 200;

/** Changes a webhook unless staff have stopped, moved or edited it since it was read. */
async function advance(tx: Tx, { id, cursor, url, segredo }: Webhook, changes: Sql): Promise<Webhook | undefined> {
  return tx.first(sql`
    update webhook set ${changes}
    where (id, cursor, url, segredo, estado) = (${id}, ${cursor}, ${url}, ${segredo}, 'ativo') returning *`);
}

const passing = (cursor: bigint) => sql`cursor = ${cursor}, falhas = 0, tentar_em = null`;

function failing({ falhas }: Webhook): Sql {
  if (falhas + 1 >= MAX_FAILURES) return sql`falhas = falhas + 1, tentar_em = null, estado = 'suspenso'`;
  return sql`falhas = falhas + 1, tentar_em = now() + make_interval(secs => ${RETRY_SECONDS[falhas] ?? HOUR})`;
}

async function record(tx: Tx, webhook: Webhook, entrega: Entrega, numero: bigint): Promise<Webhook | undefined> {
  await insertRows(tx, 'entrega', [entrega]);
  return advance(tx, webhook, entrega.aceita ? passing(numero) : failing(webhook));
}

async function pending(tx: Tx, id: string) {
  const webhook = await tx.first<Webhook>(sql`select * from webhook where id = ${id} and estado = 'ativo'`);
  if (!webhook) return undefined;
  // What a long pause let expire is gone, which the gap in the cursors shows.
  const { oldest } = await eventRange(tx);
  const after = webhook.cursor > oldest ? webhook.cursor : oldest;
  return { webhook, ...(await readEvents(tx, after, matching(webhook.tipos, webhook), EVENTS_AT_ONCE)) };
}

async function forgetOldAttempts(tx: Tx, webhookId: string): Promise<void> {
  await tx.query(sql`
    delete from entrega
    where id = any(array(select id from entrega where webhook_id = ${webhookId} order by id limit ${2 * EVENTS_AT_ONCE}))
      and tentada_em < ${tx.agora}::timestamptz - make_interval(days => ${RETENTION_DAYS})`);
}

/** Sends a webhook its events in order. One that fails holds back the rest, so none is lost or overtaken. */
async function deliver(session: Session, id: string, stop: AbortSignal): Promise<number | null> {
  const found = await read(session, (tx) => pending(tx, id));
  if (!found) return null;
  let { webhook } = found;
  for (const event of found.events) {
    const [before, entrega] = [webhook, await postEvent(session, webhook, event, { stop })];
    const after = await write(session, (tx) => record(tx, before, entrega, event.numero));
    if (!after || stop.aborted) return 0;
    if (!entrega.aceita) return after.tentarEm && (RETRY_SECONDS[before.falhas] ?? HOUR);
    webhook = after;
  }
  await write(session, async (tx) => {
    await advance(tx, webhook, passing(found.cursor));
    await forgetOldAttempts(tx, id);
  });
  // Nothing woke it for what was published while it was failing.
  return found.events.length === EVENTS_AT_ONCE || found.webhook.falhas > 0 ? 0 : null;
}

export const deliverToWebhook: Routine = { nome: 'webhook', run: deliver };

/** One that is failing keeps to its own schedule. The lock makes one that is recovering either be woken or see these events. */
export const wakeWebhooks = eventsPublished.handler(async (tx) => {
  const active = await tx.query<Webhook>(
    sql`select id, falhas from webhook where estado = 'ativo' order by id for share`,
  );
  for (const { id, falhas } of active) if (falhas === 0) await wake(tx, deliverToWebhook, id);
});

import { encontrado, Recusa } from '../../kernel/index.js';
import { perform } from '../audit/act.js';
import { insertRows } from '../database/bulk.js';
import { sql } from '../database/sql.js';
import { read, type Session } from '../database/transaction.js';
import type { EventoPublicado } from '../events/catalogo.js';
import { allowedInFull } from '../events/filtro.js';
import { RETENTION_DAYS } from '../events/outbox.js';
import { newId } from '../ids.js';
import { findWebhook } from './manage-webhooks.js';
import { postEvent, type Notice } from './post-event.js';
import type { Entrega, Webhook } from './webhook.js';

/** Outside the webhook's order: its cursor stays where it is. */
async function send(session: Session, tipo: string, webhook: Webhook, notice: Notice): Promise<Entrega> {
  const entrega = await postEvent(session, webhook, notice, { manual: true });
  await perform(session, { tipo }, (act) => insertRows(act, 'entrega', [entrega]));
  return entrega;
}

export async function testarWebhook(session: Session, id: string): Promise<Entrega> {
  const webhook = await read(session, (tx) => findWebhook(tx, id));
  const notice = { id: newId(), numero: null, tipo: 'teste', versao: 1, ocorridoEm: session.app.clock(), dados: {} };
  return send(session, 'testarWebhook', webhook, notice);
}

export async function reenviarEntrega(session: Session, id: string): Promise<Entrega> {
  const { webhook, event } = await read(session, async (tx) => {
    const entrega = encontrado(await tx.first<Entrega>(sql`select * from entrega where id = ${id}`), 'a entrega', 'id');
    return {
      webhook: await findWebhook(tx, entrega.webhookId),
      event: await tx.first<EventoPublicado>(sql`select * from evento where numero = ${entrega.numero}`),
    };
  });
  if (!event)
    throw new Recusa(
      'OPERACAO_RECUSADA',
      `Só se reenvia um evento dos últimos ${RETENTION_DAYS} dias, e não um teste.`,
    );
  allowedInFull(session.actor, [event.tipo]);
  return send(session, 'reenviarEntrega', webhook, event);
}

import { Recusa } from '../../kernel/index.js';
import type { Session } from '../database/transaction.js';
import type { EventoPublicado } from '../events/catalogo.js';
import { newId } from '../ids.js';
import { OutboundFailure, requestOutside } from '../outbound/index.js';
import { signatureHeaders } from './signature.js';
import type { Entrega, Webhook } from './webhook.js';

const ANSWER_BYTES_KEPT = 500;

/** A published event or, with no number, a test. */
export type Notice = Omit<EventoPublicado, 'numero' | 'tipo' | 'dados'> & {
  numero: bigint | null;
  tipo: string;
  dados: object;
};

async function post(session: Session, webhook: Webhook, notice: Notice, stop?: AbortSignal) {
  const { id, numero, tipo, versao, ocorridoEm, dados } = notice;
  const cursor = numero === null ? null : String(numero);
  const body = JSON.stringify({ id, municipio: session.tenant.slug, cursor, tipo, versao, ocorridoEm, dados });
  try {
    const headers = { 'content-type': 'application/json', ...signatureHeaders(session, webhook, id, body) };
    const request = { url: new URL(webhook.url), headers, body, firstBytes: ANSWER_BYTES_KEPT, stop };
    const answer = await requestOutside(session.app, { method: 'POST', ...request });
    return { status: answer.status, resposta: answer.body.toString() };
  } catch (error) {
    if (error instanceof OutboundFailure || error instanceof Recusa) return { status: null, resposta: error.message };
    throw error;
  }
}

/** One attempt, as the log will have it. */
export async function postEvent(
  session: Session,
  webhook: Webhook,
  notice: Notice,
  { manual = false, stop }: { manual?: boolean; stop?: AbortSignal },
): Promise<Entrega> {
  const [tentadaEm, start] = [session.app.clock(), performance.now()];
  const { status, resposta } = await post(session, webhook, notice, stop);
  return {
    id: newId(),
    webhookId: webhook.id,
    eventoId: notice.id,
    numero: notice.numero,
    tipo: notice.tipo,
    url: webhook.url,
    tentadaEm,
    milissegundos: Math.round(performance.now() - start),
    status,
    resposta,
    aceita: status !== null && status >= 200 && status < 300,
    manual,
  };
}

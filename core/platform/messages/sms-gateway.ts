import type { Session } from '../database/transaction.js';
import { OutboundFailure, worthRetrying } from '../outbound/index.js';
import type { Content, Mensagem } from './mensagem.js';

const FORMATS = {
  json: { type: 'application/json', escape: (text: string) => JSON.stringify(text).slice(1, -1) },
  form: { type: 'application/x-www-form-urlencoded', escape: encodeURIComponent },
};

/** Gateways share no format, so the operator gives the request's body, with `{to}` and `{text}` in it. */
export async function deliverSms(session: Session, { id, para }: Mensagem, { paragrafos }: Content): Promise<void> {
  const { sms, messageTimeoutMs } = session.app.settings;
  if (!sms) throw new OutboundFailure('Falta definir SMS_URL no worker.');
  const { type, escape } = /^\s*(\[|{\s*")/.test(sms.body) ? FORMATS.json : FORMATS.form;
  const values = { to: `55${para}`, text: `${session.tenant.nome}: ${paragrafos.join(' ')}` };
  const response = await fetch(sms.url, {
    method: 'POST',
    headers: { 'Content-Type': type, 'Idempotency-Key': id, ...sms.header },
    body: sms.body.replace(/{(to|text)}/g, (_, name: keyof typeof values) => escape(values[name])),
    redirect: 'manual',
    signal: AbortSignal.timeout(messageTimeoutMs),
  }).catch((error: unknown) => {
    const late = (error as Error).name === 'TimeoutError';
    throw new OutboundFailure(
      late ? 'O serviço de SMS não respondeu a tempo.' : 'Não foi possível falar com o serviço de SMS.',
    );
  });
  // Its answer may repeat the text, and so is not kept.
  await response.body?.cancel().catch(() => undefined);
  if (response.ok) return;
  const { status } = response;
  throw new OutboundFailure(`O serviço de SMS recusou a mensagem (HTTP ${status}).`, !worthRetrying(status));
}

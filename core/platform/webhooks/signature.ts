// The Standard Webhooks scheme, for which partners have libraries in most languages.
import { createHmac, randomBytes } from 'node:crypto';
import type { Session } from '../database/transaction.js';
import { decrypt, encrypt } from '../secrets.js';
import type { Webhook } from './webhook.js';

const PREFIX = 'whsec_';
const PURPOSE = 'webhook';

export function newSecret(session: Session): { shown: string; stored: string } {
  const key = randomBytes(32).toString('base64');
  return { shown: PREFIX + key, stored: encrypt(session, PURPOSE, key) };
}

export function signatureHeaders(session: Session, webhook: Webhook, id: string, body: string): Record<string, string> {
  const now = session.app.clock();
  const timestamp = String(Math.floor(now.getTime() / 1000));
  const { segredo, segredoAnterior, anteriorValeAte } = webhook;
  const secrets = segredoAnterior && anteriorValeAte && now < anteriorValeAte ? [segredo, segredoAnterior] : [segredo];
  const signatures = secrets.map((stored) => {
    const key = Buffer.from(decrypt(session, PURPOSE, stored), 'base64');
    return `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`;
  });
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': signatures.join(' ') };
}

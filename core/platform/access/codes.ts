import { perform } from '../audit/act.js';
import type { Session } from '../database/transaction.js';
import { sendSms } from '../messages/index.js';
import { limitRate, type RateLimit } from '../rate-limit/index.js';
import { fingerprint, sameSecret } from '../secrets.js';

const SMS_BY_NUMBER: RateLimit = { name: 'acesso.sms.destino', max: 3, minutes: 60 };
const SMS_BY_ADDRESS: RateLimit = { name: 'acesso.sms.ip', max: 20, minutes: 60 };

/** Six digits worked out from what they confirm, so they are stored nowhere. */
export function codeFor(session: Session, subject: string): string {
  const number = Buffer.from(fingerprint(session, 'code', subject), 'base64url').readUIntBE(0, 6);
  return String(number % 1_000_000).padStart(6, '0');
}

export const isCodeFor = (session: Session, subject: string, typed: string): boolean =>
  sameSecret(typed.replace(/\s/g, ''), codeFor(session, subject));

export async function textCode(session: Session, celular: string, subject: string, ip?: string): Promise<void> {
  await limitRate(session, SMS_BY_ADDRESS, ip);
  await limitRate(session, SMS_BY_NUMBER, celular);
  const texto = `${codeFor(session, subject)} confirma o seu celular no portal de tributos. Nunca o informe a outra pessoa.`;
  await perform(session, { tipo: 'enviarCodigoPorSms' }, (act) =>
    sendSms(act, { para: celular, assunto: 'Código de confirmação do celular', texto }),
  );
}

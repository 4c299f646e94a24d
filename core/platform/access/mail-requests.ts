import { setTimeout as sleep } from 'node:timers/promises';
import { read, type Session } from '../database/transaction.js';
import { requireMail } from '../messages/index.js';
import { limitRate, type RateLimit } from '../rate-limit/index.js';

const BY_ADDRESS: RateLimit = { name: 'acesso.email.ip', max: 30, minutes: 60 };
const BY_RECIPIENT: RateLimit = { name: 'acesso.email.destino', max: 5, minutes: 60 };
/** Well above what the work takes, so the wait is the same whether or not there is an account. */
const ANSWER_MS = 300;

/** Serves a visitor who asks for an e-mail. It floods no mailbox, and its answer says nothing of who has an account. */
export async function answerAlike(
  session: Session,
  { ip, recipient }: { ip?: string; recipient: string },
  work: () => Promise<unknown>,
): Promise<void> {
  await read(session, requireMail);
  await limitRate(session, BY_ADDRESS, ip);
  await limitRate(session, BY_RECIPIENT, recipient);
  await Promise.all([work(), sleep(ANSWER_MS)]);
}

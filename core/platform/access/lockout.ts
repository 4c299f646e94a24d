import type { Session, Tx } from '../database/transaction.js';
import { limitedUntil, limitRate, refundRate, resetRate, type RateLimit } from '../rate-limit/index.js';
import { fingerprint } from '../secrets.js';
import type { Usuario } from './access.entity.js';

const PASSWORDS: RateLimit = { name: 'acesso.senha', max: 5, minutes: 15 };
/** Six digits would fall in time at the pace allowed to passwords. Only who has passed the first step can use this up. */
const CODES: RateLimit = { name: 'acesso.codigo', max: 15, minutes: 24 * 60 };

type Account = Pick<Usuario, 'tipo' | 'login'>;

/** Counts go by what was typed, so a login that does not exist locks like one that does. */
const keyOf = (session: Session, { tipo, login }: Account) => fingerprint(session, 'lockout', `${tipo}:${login}`);

/** A guess is counted before it is checked, so guesses sent together cannot outrun the count. */
export const countPasswordGuess = (session: Session, account: Account): Promise<void> =>
  limitRate(session, PASSWORDS, keyOf(session, account));

export const refundPasswordGuess = (session: Session, account: Account): Promise<void> =>
  refundRate(session, PASSWORDS, keyOf(session, account));

export const countCodeGuess = (session: Session, account: Account): Promise<void> =>
  limitRate(session, CODES, keyOf(session, account));

export const refundCodeGuess = (session: Session, account: Account): Promise<void> =>
  refundRate(session, CODES, keyOf(session, account));

/** For whoever shows that they hold the mailbox, which says nothing of the second factor. */
export const forgetPasswordGuesses = (session: Session, account: Account): Promise<void> =>
  resetRate(session, PASSWORDS, keyOf(session, account));

export async function unlock(session: Session, account: Account): Promise<void> {
  for (const limit of [PASSWORDS, CODES]) await resetRate(session, limit, keyOf(session, account));
}

export function lockedUntil(tx: Tx, accounts: readonly Account[]): Promise<(Date | undefined)[]> {
  const keys = accounts.map((account) => keyOf(tx, account));
  return limitedUntil(tx, [PASSWORDS, CODES], keys);
}

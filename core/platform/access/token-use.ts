import { sql } from '../database/sql.js';
import { write, type Session } from '../database/transaction.js';

const PRECISION_MS = 5 * 60_000;

/** By API token, of which an installation has few. */
const noted = new Map<string, number>();

/** Keeps an API token's last use, without a write for each request. */
export async function noteTokenUse(session: Session): Promise<void> {
  const { tipo, id } = session.actor;
  if (tipo !== 'TOKEN' || !id) return;
  const now = session.app.clock();
  if (Math.abs(now.getTime() - (noted.get(id) ?? 0)) < PRECISION_MS) return;
  noted.set(id, now.getTime());
  await write(session, (tx) => tx.query(sql`update token set usado_em = ${now} where id = ${id}`));
}

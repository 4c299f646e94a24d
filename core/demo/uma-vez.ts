import { performOnce } from '../platform/audit/idempotency.js';
import type { Act, Session } from '../platform/index.js';

/** One act of the story. Lived again with the same `chave`, it only gives its first result. */
export const umaVez = <T>(
  session: Session,
  chave: string,
  tipo: string,
  fazer: (act: Act) => Promise<T>,
  motivo?: string,
): Promise<T> => performOnce(session, { tipo, motivo }, { key: `demo ${chave}`, input: null }, fazer);

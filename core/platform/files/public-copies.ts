import type { Readable } from 'node:stream';
import { Recusa } from '../../kernel/index.js';
import { read, type Session, type Tx } from '../database/transaction.js';
import { sign, verify } from '../secrets.js';

const LINK_SECONDS = 24 * 3600;

/** A record's PDF for someone with no login. It may show less than the stored one, so it is drawn on each request. */
export interface PublicCopy {
  /** Its name in the address. */
  readonly tipo: string;
  /** One that somebody `uploaded` is saved, and not opened under the portal's address. */
  render(tx: Tx, id: string): Promise<{ nome: string; pdf: Readable; uploaded?: boolean }>;
}

const purposeOf = (tipo: string) => `public-copy:${tipo}`;

/** The link is its own credential: give it only to whoever may see the copy. */
export function publicCopyPath(session: Session, { tipo }: PublicCopy, id: string): string {
  return `/t/${session.tenant.slug}/copias/${tipo}/${sign(session, purposeOf(tipo), id, LINK_SECONDS)}`;
}

export function renderPublicCopy(session: Session, tipo: string, signed: string): ReturnType<PublicCopy['render']> {
  const copy = session.app.all('publicCopies').find((candidate) => candidate.tipo === tipo);
  const id = copy && verify(session, purposeOf(tipo), signed);
  if (copy && typeof id === 'string') return read(session, (tx) => copy.render(tx, id));
  throw new Recusa('NAO_ENCONTRADO', 'Este link expirou ou está incompleto. Peça o documento de novo no portal.');
}

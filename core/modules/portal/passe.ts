import { Recusa } from '../../kernel/index.js';
import { sign, verify, type Session } from '../../platform/index.js';

export const MINUTOS_DO_PASSE = 60;
const FINALIDADE = 'portal.passe';

/** Stands for the proof that a visitor gave, for one property and a short while. */
export const emitirPasse = (session: Session, imovelId: string): string =>
  sign(session, FINALIDADE, imovelId, MINUTOS_DO_PASSE * 60);

/** Gives the id of the pass's property. */
export function lerPasse(session: Session, passe: string): string {
  const imovelId = verify(session, FINALIDADE, passe);
  if (typeof imovelId === 'string') return imovelId;
  throw new Recusa('NAO_ENCONTRADO', 'Esta consulta expirou. Informe de novo os dados do imóvel.', 'passe');
}

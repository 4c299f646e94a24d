import { Recusa } from '../../kernel/index.js';
import { publicAddress, sign, verify, type Session } from '../../platform/index.js';

const FINALIDADE = 'nfse.tomador';
const SEGUNDOS_DO_PASSE = 366 * 24 * 3600;

/** Lets its holder answer as the customer, so it goes to the customer's e-mail and nowhere else. */
export const enderecoDoTomador = (session: Session, nfseId: string): string =>
  `${publicAddress(session)}/nota-recebida#${sign(session, FINALIDADE, nfseId, SEGUNDOS_DO_PASSE)}`;

/** Gives the note's id. */
export function lerPasse(session: Session, passe: string): string {
  const nfseId = verify(session, FINALIDADE, passe);
  if (typeof nfseId === 'string') return nfseId;
  throw new Recusa('NAO_ENCONTRADO', 'Este link expirou ou está incompleto. Abra-o de novo, pelo e-mail.', 'passe');
}

import type { Session } from '../database/transaction.js';
import type { Usuario } from './access.entity.js';

/** The back office or the portal. Each has its own cookie, so one browser can be signed in to both. */
export type Area = 'admin' | 'portal';

export const areaOf = ({ tipo }: Pick<Usuario, 'tipo'>): Area => (tipo === 'cidadao' ? 'portal' : 'admin');

export const kindOfUserIn = (area: Area): Usuario['tipo'] => (area === 'portal' ? 'cidadao' : 'servidor');

/** A path that the browser will ask for with this actor's own cookie. */
export const inArea = ({ actor }: Session, path: string): string =>
  actor.tipo === 'CIDADAO' ? `${path}?area=portal` : path;

import { Recusa } from '../../kernel/index.js';
import type { Representation } from './representation.js';

/** Held by the `admin` role: every permission, those of later releases and plugins included. */
export const EVERY_PERMISSION = '*';

export interface Actor {
  /** `USUARIO` is a member of staff; `CIDADAO` has an account in the portal, and no permission. */
  readonly tipo: 'USUARIO' | 'CIDADAO' | 'TOKEN' | 'OPERADOR' | 'SISTEMA' | 'ANONIMO';
  readonly id: string | null;
  readonly nome: string;
  readonly permissoes: readonly string[];
  /** The token or login that proved it. */
  readonly tokenId?: string;
  /** For a citizen: the contribuintes for whom they act, their own first. */
  readonly representacoes?: readonly Representation[];
  /** For a citizen, during a mutation: the one of those on whose behalf it is done. */
  readonly emNomeDe?: string;
}

/** Whoever has the installation's command line. */
export const OPERATOR: Actor = { tipo: 'OPERADOR', id: null, nome: 'Linha de comando', permissoes: [EVERY_PERMISSION] };

/** The routines, which nobody asked for. */
export const SYSTEM: Actor = { ...OPERATOR, tipo: 'SISTEMA', nome: 'Rotina automática' };

export const ANONYMOUS: Actor = { tipo: 'ANONIMO', id: null, nome: 'Visitante', permissoes: [] };

export function can(actor: Actor, permission: string): boolean {
  return actor.permissoes.includes(EVERY_PERMISSION) || actor.permissoes.includes(permission);
}

/** Anyone can open an account in the portal, so it is trusted with the server's time little more than a visitor. */
export const isOutsider = ({ tipo }: Actor): boolean => tipo === 'ANONIMO' || tipo === 'CIDADAO';

export function requireSignedIn(actor: Actor): void {
  if (actor.tipo !== 'ANONIMO') return;
  throw new Recusa('NAO_AUTENTICADO', 'Entre com usuário e senha ou envie um token em "Authorization: Bearer".');
}

export function requireStaff(actor: Actor): void {
  requireSignedIn(actor);
  if (actor.tipo === 'CIDADAO') throw new Recusa('SEM_PERMISSAO', 'Isto é reservado aos servidores do município.');
}

export function requireCitizen(actor: Actor): void {
  requireSignedIn(actor);
  if (actor.tipo !== 'CIDADAO') throw new Recusa('SEM_PERMISSAO', 'Entre com uma conta do portal do contribuinte.');
}

export function requirePermission(actor: Actor, permission: string): void {
  requireStaff(actor);
  if (can(actor, permission)) return;
  throw new Recusa('SEM_PERMISSAO', `Falta a permissão "${permission}". Peça-a a um administrador do município.`);
}

/** For a setting with which someone could come to act as anybody, and so gain every permission. */
export function requireAdministrator(actor: Actor, campo: string, deed: string): void {
  if (!can(actor, EVERY_PERMISSION)) throw new Recusa('SEM_PERMISSAO', `Só um administrador pode ${deed}.`, campo);
}

/** For an operation that citizens may do to what is their own, which the operation itself checks. */
export function requireOfStaff(actor: Actor, permission: string): void {
  if (actor.tipo !== 'CIDADAO') requirePermission(actor, permission);
}

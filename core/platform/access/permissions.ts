import { distintos, entradaInvalida } from '../../kernel/index.js';
import type { Session } from '../database/transaction.js';
import { EVERY_PERMISSION, requirePermission } from './actor.js';

/** The roles that a town starts with, besides `admin`. Its staff may change them and add others. */
export const DEFAULT_ROLES = {
  fiscal: 'Fiscal de tributos',
  atendente: 'Atendente',
  tesouraria: 'Tesouraria',
  procurador: 'Procuradoria',
  julgador: 'Julgamento administrativo',
  chefia: 'Chefia',
  parceiro: 'Sistema parceiro',
};

export type DefaultRole = keyof typeof DEFAULT_ROLES;

export const STAFF: readonly DefaultRole[] = ['fiscal', 'atendente', 'tesouraria', 'procurador', 'julgador', 'chefia'];

export interface PermissionDefinition {
  readonly codigo: string;
  readonly descricao: string;
  /** The default roles that hold it. */
  readonly papeis: readonly DefaultRole[];
  /** The heading under which it is listed, if not its module's `title`. */
  readonly assunto?: string;
}

export async function permissionsOf({ app, tenant }: Session): Promise<PermissionDefinition[]> {
  const ofModules = app.modules.flatMap(({ title = 'Outros', permissions = [] }) =>
    permissions.map((permission) => ({ assunto: title, ...permission })),
  );
  const ofPlugins = (await app.plugins.of(tenant)).flatMap(({ nome, permissoes = {} }) =>
    Object.entries(permissoes).map(([codigo, descricao]) => ({
      codigo,
      descricao,
      papeis: [],
      assunto: `Plugin ${nome}`,
    })),
  );
  return [...ofModules, ...ofPlugins];
}

/** Nobody hands out, or tampers with, a permission that they do not hold. */
export function requireToHold(session: Session, permissions: readonly string[]): void {
  for (const permission of permissions) requirePermission(session.actor, permission);
}

export async function readPermissions(session: Session, campo: string, given: readonly string[]): Promise<string[]> {
  const known = [EVERY_PERMISSION, ...(await permissionsOf(session)).map((permission) => permission.codigo)];
  const unknown = given.find((permission) => !known.includes(permission));
  if (unknown !== undefined) throw entradaInvalida(campo, `A permissão "${unknown}" não existe.`);
  requireToHold(session, given);
  return distintos(given).sort();
}

import { entradaInvalida, lerTexto, Recusa } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { Papel } from './access.entity.js';
import { EVERY_PERMISSION } from './actor.js';
import { DEFAULT_ROLES, readPermissions, requireToHold, type DefaultRole } from './permissions.js';

export const ADMIN_ROLE = 'admin';

export async function createDefaultRoles(act: Act): Promise<void> {
  if (await act.em.findOne(Papel, { codigo: ADMIN_ROLE })) return;
  act.em.create(Papel, { codigo: ADMIN_ROLE, nome: 'Administrador', permissoes: [EVERY_PERMISSION] });
  for (const [codigo, nome] of Object.entries(DEFAULT_ROLES)) {
    const held = act.app.all('permissions').filter((permission) => permission.papeis.includes(codigo as DefaultRole));
    act.em.create(Papel, { codigo, nome, permissoes: held.map((permission) => permission.codigo).sort() });
  }
}

export async function salvarPapel(
  act: Act,
  input: { codigo: string; nome: string; permissoes: string[] },
): Promise<Papel> {
  const { codigo } = input;
  if (!/^[a-z][a-z0-9-]{0,39}$/.test(codigo)) {
    throw entradaInvalida('codigo', `"${codigo}" não serve de código. Use letras minúsculas, algarismos e hifens.`);
  }
  if (codigo === ADMIN_ROLE) throw new Recusa('OPERACAO_RECUSADA', 'O papel "admin" não pode ser alterado.', 'codigo');
  const dados = {
    nome: lerTexto('nome', 'Nome', input.nome),
    permissoes: await readPermissions(act, 'permissoes', input.permissoes),
  };
  const papel = await act.em.findOne(Papel, { codigo });
  if (!papel) return act.em.create(Papel, { codigo, ...dados });
  requireToHold(act, papel.permissoes);
  return Object.assign(papel, dados);
}

/** Checks that these roles exist and that the actor may hand them out. */
export async function checkRoles(act: Act, campo: string, codigos: readonly string[]): Promise<void> {
  const papeis = await act.em.findAll(Papel, { orderBy: { codigo: 'asc' } });
  for (const codigo of codigos) {
    const papel = papeis.find((candidate) => candidate.codigo === codigo);
    const known = papeis.map((candidate) => candidate.codigo).join(', ');
    if (!papel) throw entradaInvalida(campo, `O papel "${codigo}" não existe. Use ${known}.`);
    requireToHold(act, papel.permissoes);
  }
}

import { encontrado, entradaInvalida, garantido, lerTexto, normalizar, Recusa } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { shareTurn, takeTurn } from '../database/counter.js';
import { sql } from '../database/sql.js';
import type { Batch } from '../graphql/context.js';
import { Papel, type Usuario } from './access.entity.js';
import { EVERY_PERMISSION } from './actor.js';
import { DEFAULT_ROLES, readPermissions, requireToHold, type DefaultRole } from './permissions.js';
import { checkShortCode } from './short-code.js';

export const ADMIN_ROLE = 'admin';

/** Shared by whoever hands out a role, and taken by whoever removes one. */
const ROLES_TURN = 'papeis';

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
  input: { codigo: string; nome: string; permissoes: string[]; novo?: boolean | null },
): Promise<Papel> {
  const { codigo } = input;
  checkShortCode(codigo);
  if (codigo === ADMIN_ROLE) throw new Recusa('OPERACAO_RECUSADA', 'O papel "admin" não pode ser alterado.', 'codigo');
  const dados = {
    nome: lerTexto('nome', 'Nome', input.nome),
    permissoes: await readPermissions(act, 'permissoes', input.permissoes),
  };
  const papeis = await act.em.findAll(Papel);
  const papel = papeis.find((candidate) => candidate.codigo === codigo);
  const namesake = papeis.find((other) => other !== papel && normalizar(other.nome) === normalizar(dados.nome));
  const taken = namesake ?? (input.novo ? papel : undefined);
  if (taken) throw new Recusa('CONFLITO', `Já existe o papel "${taken.nome}". Escolha outro nome.`, 'nome');
  if (!papel) return act.em.create(Papel, { codigo, ...dados });
  requireToHold(act, papel.permissoes);
  return Object.assign(papel, dados);
}

/** Checks that these roles exist and that the actor may hand them out. */
export async function checkRoles(act: Act, campo: string, codigos: readonly string[]): Promise<void> {
  await shareTurn(act, ROLES_TURN);
  const papeis = await act.em.findAll(Papel, { orderBy: { codigo: 'asc' } });
  for (const codigo of codigos) {
    const papel = papeis.find((candidate) => candidate.codigo === codigo);
    const known = papeis.map((candidate) => candidate.codigo).join(', ');
    if (!papel) throw entradaInvalida(campo, `O papel "${codigo}" não existe. Use ${known}.`);
    requireToHold(act, papel.permissoes);
  }
}

/** By the role's code. */
export const holdersOf: Batch<string, { usuarios: number; tokens: number }> = (tx, codigos) =>
  tx.query(sql`
    select (select count(*)::int from usuario where tipo = 'servidor' and papeis ? p.codigo) as usuarios,
      (select count(*)::int from token where usuario_id is null and papel = p.codigo and revogado_em is null
        and coalesce(expira_em > ${tx.agora}, true)) as tokens
    from unnest(${codigos}::text[]) with ordinality p (codigo, n) order by n`);

export async function excluirPapel(act: Act, id: string): Promise<Papel> {
  await takeTurn(act, ROLES_TURN);
  const papel = encontrado(await act.em.findOne(Papel, id), 'o papel', 'id');
  if (papel.codigo === ADMIN_ROLE) throw new Recusa('OPERACAO_RECUSADA', 'O papel "admin" não pode ser excluído.');
  requireToHold(act, papel.permissoes);
  const { usuarios, tokens } = garantido((await holdersOf(act, [papel.codigo]))[0]);
  if (usuarios > 0)
    throw new Recusa('OPERACAO_RECUSADA', `Há usuários com o papel "${papel.nome}". Tire-o deles antes.`);
  if (tokens > 0) throw new Recusa('OPERACAO_RECUSADA', `Há tokens com o papel "${papel.nome}". Revogue-os antes.`);
  act.em.remove(papel);
  return papel;
}

type Standing = Pick<Usuario, 'ativo' | 'papeis'>;

const administers = ({ ativo, papeis }: Standing) => ativo && papeis.includes(ADMIN_ROLE);

/** Refuses a change that would leave the town with no active administrator. Two such changes at once take turns. */
export async function keepAnAdministrator(act: Act, usuario: Usuario, after: Standing): Promise<void> {
  if (!administers(usuario) || administers(after)) return;
  await takeTurn(act, 'administradores');
  if (
    await act.count(sql`usuario where tipo = 'servidor' and ativo and papeis ? ${ADMIN_ROLE} and id <> ${usuario.id}`)
  )
    return;
  const message = `${usuario.nome} é o único administrador ativo. Dê antes esse papel a outro usuário.`;
  throw new Recusa('OPERACAO_RECUSADA', message);
}

import type { RequiredEntityData } from '@mikro-orm/postgresql';
import { distintos, encontrado, entradaInvalida, lerTexto, Recusa } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { sql } from '../database/sql.js';
import type { Tx } from '../database/transaction.js';
import { newId } from '../ids.js';
import { readEmail } from '../messages/addresses.js';
import { Usuario } from './access.entity.js';
import { convidar } from './convite.js';
import { voidLinks } from './links.js';
import { endLogins } from './logins.js';
import { checkRoles, keepAnAdministrator } from './papeis.js';
import { hashPassword } from './passwords.js';

export const normalLogin = (typed: string): string => typed.trim().toLowerCase();

export function findUsuario(tx: Tx, { tipo, login }: Pick<Usuario, 'tipo' | 'login'>): Promise<Usuario | undefined> {
  return tx.first(sql`select * from usuario where tipo = ${tipo} and login = ${login}`);
}

export interface DadosDoUsuario {
  login: string;
  nome?: string | null;
  /** `null` or an empty text removes it. */
  email?: string | null;
  senha?: string | null;
  papeis?: string[] | null;
  ativo?: boolean | null;
  /** `null` removes it. */
  setorId?: string | null;
  /** Refuses a login that exists, which would otherwise be changed. */
  novo?: boolean | null;
}

async function criarServidor(act: Act, dados: Omit<RequiredEntityData<Usuario>, 'tipo'>): Promise<Usuario> {
  if (!dados.senha && !dados.email) {
    throw entradaInvalida('senha', 'Dê uma senha ao usuário, ou um e-mail para que ele receba um convite.');
  }
  const usuario = act.em.create(Usuario, { tipo: 'servidor', ...dados });
  await act.flush();
  if (!usuario.senha) await convidar(act, usuario);
  return usuario;
}

/**
 * Creates the user, or changes what is given of the one with that login. A new user with no password is invited by
 * e-mail. A new password ends their open logins.
 */
export async function salvarUsuario(act: Act, input: DadosDoUsuario): Promise<Usuario> {
  if (input.setorId) {
    const setor = await act.first(sql`select from setor where id = ${input.setorId} for key share`);
    encontrado(setor, 'o setor', 'setorId');
  }
  const login = normalLogin(input.login);
  if (!/^[a-z0-9][a-z0-9._@-]{1,79}$/.test(login)) {
    throw entradaInvalida(
      'login',
      `"${input.login}" não serve de login. Use letras sem acento, algarismos, ponto e hífen.`,
    );
  }
  const atual = await act.em.findOne(Usuario, { tipo: 'servidor', login });
  if (atual && input.novo) throw new Recusa('CONFLITO', `O usuário "${login}" já é de ${atual.nome}.`, 'login');
  const { setorId = atual?.setorId ?? null } = input;
  const papeis = distintos(input.papeis ?? atual?.papeis ?? []);
  await checkRoles(act, 'papeis', [...papeis, ...(atual?.papeis ?? [])]);
  const email = input.email === undefined ? atual?.email : input.email;
  const dados = {
    nome: lerTexto('nome', 'Nome', input.nome ?? atual?.nome),
    email: email?.trim() ? readEmail('email', email) : null,
    senha: typeof input.senha === 'string' ? await hashPassword(input.senha, login) : (atual?.senha ?? null),
    setorId,
    papeis,
    ativo: input.ativo ?? atual?.ativo ?? true,
  };
  if (!atual) return criarServidor(act, { login, ...dados });

  await keepAnAdministrator(act, atual, dados);
  const losesAccess = dados.senha !== atual.senha || !dados.ativo;
  if (losesAccess) await endLogins(act, atual.id);
  if (losesAccess || dados.email !== atual.email) await voidLinks(act, atual.id);
  return Object.assign(atual, dados);
}

/** A portal account, for someone who has shown that the e-mail, if any, is theirs. `senha` is a hash. */
export async function criarCidadao(
  act: Act,
  dados: { id?: string } & Pick<
    Usuario,
    'email' | 'nome' | 'senha' | 'cpfDeclarado' | 'celular' | 'celularConfirmadoEm'
  >,
): Promise<Usuario> {
  // With no e-mail the login is one that nobody can register or recover.
  const login = dados.email ?? newId();
  const usuario = act.em.create(Usuario, { ...dados, tipo: 'cidadao', login, papeis: [], ativo: true });
  await act.flush();
  return usuario;
}

/** For an administrator, who may not tamper with someone who holds more than they do. */
export async function managedUsuario(act: Act, id: string): Promise<Usuario> {
  const usuario = encontrado(await act.em.findOne(Usuario, id), 'o usuário', 'usuarioId');
  await checkRoles(act, 'usuarioId', usuario.papeis);
  return usuario;
}

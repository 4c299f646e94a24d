import { distintos, entradaInvalida, lerTexto } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { sql } from '../database/sql.js';
import type { Tx } from '../database/transaction.js';
import { readEmail } from '../messages/addresses.js';
import { Usuario } from './access.entity.js';
import { endLogins } from './logins.js';
import { checkRoles } from './papeis.js';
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
}

/** Creates the user, or changes what is given of the one with that login. A new password ends their open logins. */
export async function salvarUsuario(act: Act, input: DadosDoUsuario): Promise<Usuario> {
  const login = normalLogin(input.login);
  if (!/^[a-z0-9][a-z0-9._@-]{1,79}$/.test(login)) {
    throw entradaInvalida(
      'login',
      `"${input.login}" não serve de login. Use letras sem acento, algarismos, ponto e hífen.`,
    );
  }
  const atual = await act.em.findOne(Usuario, { tipo: 'servidor', login });
  const papeis = distintos(input.papeis ?? atual?.papeis ?? []);
  await checkRoles(act, 'papeis', [...papeis, ...(atual?.papeis ?? [])]);
  const email = input.email === undefined ? atual?.email : input.email;
  const dados = {
    nome: lerTexto('nome', 'Nome', input.nome ?? atual?.nome),
    email: email?.trim() ? readEmail('email', email) : null,
    senha: atual && typeof input.senha !== 'string' ? atual.senha : await hashPassword(input.senha ?? '', login),
    papeis,
    ativo: input.ativo ?? atual?.ativo ?? true,
  };
  if (!atual) return act.em.create(Usuario, { tipo: 'servidor', login, ...dados });

  if (dados.senha !== atual.senha || !dados.ativo) await endLogins(act, atual.id);
  return Object.assign(atual, dados);
}

/** A portal account, for someone who has shown that the e-mail is theirs. `senha` is a hash. */
export async function criarCidadao(
  act: Act,
  dados: { email: string } & Pick<Usuario, 'nome' | 'senha' | 'cpfDeclarado' | 'celular' | 'celularConfirmadoEm'>,
): Promise<Usuario> {
  const usuario = act.em.create(Usuario, { ...dados, tipo: 'cidadao', login: dados.email, papeis: [], ativo: true });
  await act.flush();
  return usuario;
}

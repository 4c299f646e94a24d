import { randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { distintos, entradaInvalida, lerTexto, Recusa } from '../../kernel/index.js';
import { perform, type Act } from '../audit/act.js';
import { sql } from '../database/sql.js';
import { read, type Session } from '../database/transaction.js';
import { Token, Usuario } from './access.entity.js';
import { checkRoles } from './papeis.js';
import { issueToken, type IssuedToken } from './tokens.js';

const MIN_PASSWORD = 10;
const MAX_PASSWORD = 200;
const LOGIN_HOURS = 12;

export const generatePassword = (): string => randomBytes(12).toString('base64url');

function hashPassword(senha: string): Promise<string> {
  if (senha.length >= MIN_PASSWORD && senha.length <= MAX_PASSWORD) return hash(senha);
  throw entradaInvalida('senha', `A senha deve ter de ${MIN_PASSWORD} a ${MAX_PASSWORD} caracteres.`);
}

export interface DadosDoUsuario {
  login: string;
  nome?: string | null;
  senha?: string | null;
  papeis?: string[] | null;
  ativo?: boolean | null;
}

/** Creates the user, or changes what is given of the one with that login. A new password ends their open logins. */
export async function salvarUsuario(act: Act, input: DadosDoUsuario): Promise<Usuario> {
  const login = input.login.trim().toLowerCase();
  if (!/^[a-z0-9][a-z0-9._@-]{1,79}$/.test(login)) {
    throw entradaInvalida(
      'login',
      `"${input.login}" não serve de login. Use letras sem acento, algarismos, ponto e hífen.`,
    );
  }
  const atual = await act.em.findOne(Usuario, { tipo: 'servidor', login });
  const papeis = distintos(input.papeis ?? atual?.papeis ?? []);
  await checkRoles(act, 'papeis', [...papeis, ...(atual?.papeis ?? [])]);
  const dados = {
    nome: lerTexto('nome', 'Nome', input.nome ?? atual?.nome),
    senha: atual && typeof input.senha !== 'string' ? atual.senha : await hashPassword(input.senha ?? ''),
    papeis,
    ativo: input.ativo ?? atual?.ativo ?? true,
  };
  if (!atual) return act.em.create(Usuario, { tipo: 'servidor', login, email: null, ...dados });

  if (dados.senha !== atual.senha) {
    for (const aberto of await act.em.find(Token, { usuarioId: atual.id, revogadoEm: null }))
      aberto.revogadoEm = act.agora;
  }
  return Object.assign(atual, dados);
}

let decoy: Promise<string> | undefined;

export async function entrar(session: Session, login: string, senha: string): Promise<IssuedToken> {
  const usuario = await read(session, (tx) =>
    tx.first<Usuario>(
      sql`select * from usuario where tipo = 'servidor' and login = ${login.trim().toLowerCase()} and ativo`,
    ),
  );
  // An unknown login costs as much as a wrong password, so timing does not tell which logins exist.
  const matches = await verify(usuario?.senha ?? (await (decoy ??= hash(generatePassword()))), senha);
  if (!usuario || !matches) throw new Recusa('NAO_AUTENTICADO', 'Usuário ou senha incorretos.');

  const { id, nome } = usuario;
  return perform({ ...session, actor: { tipo: 'USUARIO', id, nome, permissoes: [] } }, { tipo: 'entrar' }, (act) =>
    Promise.resolve(issueToken(act, { nome, usuarioId: id, papel: null, escopo: null }, LOGIN_HOURS)),
  );
}

import { entradaInvalida, garantido, Recusa } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { sql } from '../database/sql.js';
import { read, type Session, type Tx } from '../database/transaction.js';
import { Usuario } from './access.entity.js';
import { countPasswordGuess, refundPasswordGuess } from './lockout.js';
import { passwordMatches } from './passwords.js';

const FRESH_LOGIN_MINUTES = 15;

export async function ownAccount(tx: Tx): Promise<Usuario> {
  const usuario = await tx.first<Usuario>(sql`select * from usuario where id = ${tx.actor.id}`);
  if (usuario) return usuario;
  throw new Recusa('SEM_PERMISSAO', 'Um token de API não tem conta. Entre com usuário e senha.');
}

/** Asks for the password again, under the same lockout, so that an unattended screen does not give the account away. */
export async function confirmPassword(session: Session, campo: string, senha: string): Promise<Usuario> {
  const usuario = await read(session, ownAccount);
  if (!usuario.senha) {
    throw new Recusa('OPERACAO_RECUSADA', 'Esta conta ainda não tem senha. Crie uma por "Esqueci a senha".', campo);
  }
  await countPasswordGuess(session, usuario);
  if (!(await passwordMatches(usuario.senha, senha))) throw entradaInvalida(campo, 'Esta não é a sua senha atual.');
  await refundPasswordGuess(session, usuario);
  return usuario;
}

/** By the password or, for an account that only a provider or a certificate opens, by having just signed in. */
export async function confirmOwner(session: Session, senha?: string | null): Promise<Usuario> {
  const usuario = await read(session, ownAccount);
  if (usuario.senha) return confirmPassword(session, 'senha', senha ?? '');
  const since = new Date(session.app.clock().getTime() - FRESH_LOGIN_MINUTES * 60_000);
  const fresh = sql`select from token where id = ${session.actor.tokenId} and criado_em > ${since}`;
  if (await read(session, (tx) => tx.first(fresh))) return usuario;
  throw new Recusa('OPERACAO_RECUSADA', 'Para confirmar que é você, saia, entre de novo e repita o pedido.');
}

/** Keeps changes to one account in turn, and refuses one whose login was ended while it waited. */
export async function lockOwnAccount(act: Act): Promise<Usuario> {
  const { id, tokenId } = act.actor;
  await act.query(sql`select from usuario where id = ${id} for no key update`);
  if (await act.first(sql`select from token where id = ${tokenId} and revogado_em is null`))
    return act.em.findOneOrFail(Usuario, { id: garantido(id) });
  throw new Recusa('NAO_AUTENTICADO', 'Esta sessão foi encerrada. Entre de novo.');
}

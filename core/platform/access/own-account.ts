import { entradaInvalida, Recusa } from '../../kernel/index.js';
import { sql } from '../database/sql.js';
import { read, type Session, type Tx } from '../database/transaction.js';
import type { Usuario } from './access.entity.js';
import { countPasswordGuess, refundPasswordGuess } from './lockout.js';
import { passwordMatches } from './passwords.js';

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

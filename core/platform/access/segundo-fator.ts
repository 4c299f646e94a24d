import { Secret, TOTP } from 'otpauth';
import { entradaInvalida, Recusa } from '../../kernel/index.js';
import { perform, type Act } from '../audit/act.js';
import { recordChanges } from '../audit/changes.js';
import { sql } from '../database/sql.js';
import { write, type Session, type Tx } from '../database/transaction.js';
import { TooManyAttempts } from '../rate-limit/index.js';
import { decrypt, encrypt } from '../secrets.js';
import type { Usuario } from './access.entity.js';
import type { Resultado } from './acesso.js';
import { areaOf } from './area.js';
import { countCodeGuess, refundCodeGuess } from './lockout.js';
import { endLogins, recordFailedLogin, type Attempt } from './logins.js';
import { confirmPassword, ownAccount } from './own-account.js';
import { digest } from './tokens.js';

const RECOVERY_CODES = 8;
const WRONG_CODE = 'O código não confere, ou já foi usado. Espere o próximo e confira a hora do celular.';

export interface SegundoFator {
  usuarioId: string;
  /** Encrypted. */
  chave: string;
  /** Null until a first code shows that the app has the key. */
  ativadoEm: Date | null;
  /** SHA-256 of those not yet used, which are random and long enough to need no salt. */
  codigosDeRecuperacao: string[];
}

const purposeOf = (usuarioId: string) => `totp:${usuarioId}`;
const bare = (typed: string) => typed.replace(/[\s-]/g, '').toUpperCase();

const factorOf = (tx: Tx, usuarioId: string) =>
  tx.first<SegundoFator>(sql`select * from segundo_fator where usuario_id = ${usuarioId}`);

export const hasSecondFactor = async (tx: Tx, usuarioId: string): Promise<boolean> =>
  Boolean((await factorOf(tx, usuarioId))?.ativadoEm);

const recordState = (act: Act, assuntoId: string, segundoFator: boolean) =>
  recordChanges(act, [
    { assunto: 'usuario', assuntoId, antes: { segundoFator: !segundoFator }, depois: { segundoFator } },
  ]);

/** Takes the code of this half minute or of either neighbour, and from then on none of that time or earlier. */
async function spendAppCode(tx: Tx, usuarioId: string, token: string): Promise<boolean> {
  const factor = await factorOf(tx, usuarioId);
  if (!factor || !/^\d{6}$/.test(token)) return false;
  const totp = new TOTP({ secret: decrypt(tx, purposeOf(usuarioId), factor.chave) });
  const timestamp = tx.agora.getTime();
  const drift = totp.validate({ token, timestamp, window: 1 });
  if (drift === null) return false;
  const step = totp.counter({ timestamp }) + drift;
  const spent = await tx.first(sql`
    update segundo_fator set ultimo_passo = ${step}
    where usuario_id = ${usuarioId} and chave = ${factor.chave} and ultimo_passo < ${step} returning 1`);
  return spent !== undefined;
}

async function spendRecoveryCode(tx: Tx, usuarioId: string, typed: string): Promise<boolean> {
  // Base 32 has no 0, 1 or 8, so on paper they were these letters.
  const code = typed.replaceAll('0', 'O').replaceAll('1', 'I').replaceAll('8', 'B');
  const spent = await tx.first(sql`
    update segundo_fator set codigos_de_recuperacao = array_remove(codigos_de_recuperacao, ${digest(code)})
    where usuario_id = ${usuarioId} and ${digest(code)} = any(codigos_de_recuperacao) returning 1`);
  return spent !== undefined;
}

/** Whether this is a code from the user's app, or one of their recovery codes. Either works once. */
async function spendCode(session: Session, usuario: Usuario, typed: string): Promise<boolean> {
  await countCodeGuess(session, usuario);
  const code = bare(typed);
  const right = await write(session, (tx) =>
    (code.length > 6 ? spendRecoveryCode : spendAppCode)(tx, usuario.id, code),
  );
  if (right) await refundCodeGuess(session, usuario);
  return right;
}

/** The second step of any way of signing in. A failure goes to the log of logins. */
export async function checkSecondFactor(
  session: Session,
  usuario: Usuario,
  typed: string,
  attempt: Attempt,
): Promise<void> {
  const log = (resultado: Resultado) =>
    recordFailedLogin(session, attempt, { area: areaOf(usuario), resultado, usuarioId: usuario.id });
  const right = await spendCode(session, usuario, typed).catch(async (error: unknown) => {
    if (error instanceof TooManyAttempts) await log('bloqueado');
    throw error;
  });
  if (right) return;
  await log('codigo_incorreto');
  throw new Recusa('NAO_AUTENTICADO', WRONG_CODE, 'codigo');
}

/** Gives a new key, which counts for nothing until `ativarSegundoFator`. */
export async function prepararSegundoFator(session: Session, senha: string): Promise<{ chave: string; uri: string }> {
  const { id, login } = await confirmPassword(session, 'senha', senha);
  const totp = new TOTP({ issuer: `Tributos ${session.tenant.nome}`, label: login, secret: new Secret({ size: 20 }) });
  const chave = totp.secret.base32;
  const saved = await write(session, (tx) =>
    tx.first(sql`
      insert into segundo_fator as f (usuario_id, chave) values (${id}, ${encrypt(tx, purposeOf(id), chave)})
      on conflict (tenant_id, usuario_id) do update set chave = excluded.chave where f.ativado_em is null returning 1`),
  );
  if (!saved)
    throw new Recusa('CONFLITO', 'A verificação em duas etapas já está ativa. Desative-a para trocar de celular.');
  return { chave, uri: totp.toString() };
}

/** Gives the recovery codes, this once. Other logins end, as they were opened without a code. */
export async function ativarSegundoFator(act: Act, typed: string): Promise<string[]> {
  const { id } = await ownAccount(act);
  await endLogins(act, id, act.actor.tokenId);
  const factor = await factorOf(act, id);
  if (!factor || factor.ativadoEm)
    throw new Recusa('OPERACAO_RECUSADA', 'Não há ativação em andamento. Comece de novo.');
  if (!(await spendAppCode(act, id, bare(typed)))) throw entradaInvalida('codigo', WRONG_CODE);
  const codes = Array.from({ length: RECOVERY_CODES }, () => new Secret({ size: 10 }).base32);
  await act.query(sql`
    update segundo_fator set ativado_em = ${act.agora}, codigos_de_recuperacao = ${codes.map(digest)}
    where usuario_id = ${id}`);
  await recordState(act, id, true);
  return codes.map((code) => code.replace(/.{4}(?!$)/g, '$&-'));
}

/** Gives whether there was one. */
export async function removeSecondFactor(act: Act, usuarioId: string): Promise<boolean> {
  const removed = await act.first<SegundoFator>(
    sql`delete from segundo_fator where usuario_id = ${usuarioId} returning ativado_em`,
  );
  if (removed?.ativadoEm) await recordState(act, usuarioId, false);
  return Boolean(removed?.ativadoEm);
}

export async function desativarSegundoFator(
  session: Session,
  pedido: { senha: string; codigo: string },
): Promise<void> {
  const usuario = await confirmPassword(session, 'senha', pedido.senha);
  if (!(await spendCode(session, usuario, pedido.codigo))) throw entradaInvalida('codigo', WRONG_CODE);
  await perform(session, { tipo: 'desativarSegundoFator' }, (act) => removeSecondFactor(act, usuario.id));
}

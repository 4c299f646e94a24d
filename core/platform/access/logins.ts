import { garantido, Recusa } from '../../kernel/index.js';
import { perform, type Act } from '../audit/act.js';
import { insertRows } from '../database/bulk.js';
import { sql } from '../database/sql.js';
import { write, type Session, type Tx } from '../database/transaction.js';
import { newId } from '../ids.js';
import { limitRate, resetRate, type RateLimit } from '../rate-limit/index.js';
import { Token, type Usuario } from './access.entity.js';
import type { Meio, Resultado } from './acesso.js';
import { areaOf, type Area } from './area.js';
import { actingAs, issueToken } from './tokens.js';

const LOGIN_HOURS = 12;
const MAX_USER_AGENT = 300;
/** Anyone can have an account, and each login stays in the log for good. */
const LOGINS_OF_A_CITIZEN: RateLimit = { name: 'acesso.entrar.conta', max: 30, minutes: 60 };

/** How and from where someone tries to sign in. */
export interface Attempt {
  readonly meio: Meio;
  /** The identity provider, or the certificate's issuer. */
  readonly provedor?: string;
  readonly ip?: string;
  readonly userAgent?: string;
}

/** What goes into a cookie, through `Connection.setLogin` or `loginCookie`. */
export interface Login {
  readonly area: Area;
  readonly secret: string;
  readonly expires: Date;
}

interface Outcome {
  readonly area: Area;
  readonly resultado: Resultado;
  readonly usuarioId?: string;
}

function record(tx: Tx, { meio, provedor, ip, userAgent }: Attempt, outcome: Outcome & { tokenId?: string }) {
  const origin = { ip, userAgent: userAgent?.slice(0, MAX_USER_AGENT) };
  return insertRows(tx, 'acesso', [{ id: newId(), ocorridoEm: tx.agora, meio, provedor, ...origin, ...outcome }]);
}

/** What was typed is not kept: an unknown login is often a password in the wrong box. */
export function recordFailedLogin(session: Session, attempt: Attempt, outcome: Outcome): Promise<void> {
  return write(session, (tx) => record(tx, attempt, outcome));
}

/**
 * The one way in, for someone who has proved to be this user. Given the hash that a password was checked against, it
 * refuses if that has changed since, so a login under way does not outlive a new password.
 */
export async function openLogin(
  session: Session,
  usuario: Pick<Usuario, 'id' | 'tipo' | 'nome'>,
  attempt: Attempt,
  checkedHash?: string | null,
): Promise<Login> {
  const { id: usuarioId, nome } = usuario;
  const area = areaOf(usuario);
  if (area === 'portal') await limitRate(session, LOGINS_OF_A_CITIZEN, usuarioId);
  const opened = await perform(actingAs(session, usuario), { tipo: 'entrar' }, async (act) => {
    const current = await act.one<Usuario>(sql`select ativo, senha from usuario where id = ${usuarioId} for share`);
    if (!current.ativo) return 'conta_inativa';
    if (checkedHash && checkedHash !== current.senha) return 'senha_incorreta';
    const { segredo, token } = issueToken(act, { nome, usuarioId, papel: null, escopo: null }, LOGIN_HOURS);
    await act.flush();
    await record(act, attempt, { area, resultado: 'entrou', usuarioId, tokenId: token.id });
    return { area, secret: segredo, expires: garantido(token.expiraEm) };
  });
  if (typeof opened !== 'string') return opened;
  await recordFailedLogin(session, attempt, { area, resultado: opened, usuarioId });
  const cause =
    opened === 'conta_inativa' ? 'Esta conta foi desativada. Procure a prefeitura.' : 'A senha acaba de ser trocada.';
  throw new Recusa('NAO_AUTENTICADO', cause);
}

/** For whoever recovers an account, whose logins someone else may have used up. */
export const forgetLogins = (session: Session, usuarioId: string): Promise<void> =>
  resetRate(session, LOGINS_OF_A_CITIZEN, usuarioId);

/** Signs a user out everywhere, or everywhere but in one login. Gives how many it ended. */
export async function endLogins(act: Act, usuarioId: string, exceptTokenId?: string): Promise<number> {
  // Waits for a login that is being opened, which would otherwise not be seen.
  await act.query(sql`select from usuario where id = ${usuarioId} for no key update`);
  const open = await act.em.find(Token, {
    usuarioId,
    revogadoEm: null,
    $or: [{ expiraEm: null }, { expiraEm: { $gt: act.agora } }],
  });
  const ended = open.filter(({ id }) => id !== exceptTokenId);
  for (const token of ended) token.revogadoEm = act.agora;
  return ended.length;
}

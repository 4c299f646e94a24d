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
  /** Whose word was taken, as in `IdentidadeExterna`. */
  readonly emissor?: string;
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

function record(tx: Tx, { meio, provedor, emissor, ip, userAgent }: Attempt, outcome: Outcome & { tokenId?: string }) {
  const origin = { provedor, emissor, ip, userAgent: userAgent?.slice(0, MAX_USER_AGENT) };
  return insertRows(tx, 'acesso', [{ id: newId(), ocorridoEm: tx.agora, meio, ...origin, ...outcome }]);
}

/** What was typed is not kept: an unknown login is often a password in the wrong box. */
export function recordFailedLogin(session: Session, attempt: Attempt, outcome: Outcome): Promise<void> {
  return write(session, (tx) => record(tx, attempt, outcome));
}

const OVERTAKEN = {
  conta_inativa: 'Esta conta foi desativada. Procure a prefeitura.',
  senha_incorreta: 'A senha acaba de ser trocada.',
  recusado: 'Este meio de entrar acaba de ser retirado.',
};

/**
 * The one way in, for someone who has proved to be this user. `stillHolds` is asked with the user locked, so a login under
 * way does not outlive a new password or a removed identity.
 */
export async function openLogin(
  session: Session,
  usuario: Pick<Usuario, 'id' | 'tipo' | 'nome'>,
  attempt: Attempt,
  stillHolds: (act: Act, current: Pick<Usuario, 'senha'>) => boolean | Promise<boolean> = () => true,
): Promise<Login> {
  const { id: usuarioId, nome } = usuario;
  const area = areaOf(usuario);
  if (area === 'portal') await limitRate(session, LOGINS_OF_A_CITIZEN, usuarioId);
  const opened = await perform(actingAs(session, usuario), { tipo: 'entrar' }, async (act) => {
    const current = await act.one<Usuario>(sql`select ativo, senha from usuario where id = ${usuarioId} for share`);
    if (!current.ativo) return 'conta_inativa';
    if (!(await stillHolds(act, current))) return attempt.meio === 'senha' ? 'senha_incorreta' : 'recusado';
    const { segredo, token } = issueToken(act, { nome, usuarioId, papel: null, escopo: null }, LOGIN_HOURS);
    await act.flush();
    await record(act, attempt, { area, resultado: 'entrou', usuarioId, tokenId: token.id });
    return { area, secret: segredo, expires: garantido(token.expiraEm) };
  });
  if (typeof opened !== 'string') return opened;
  await recordFailedLogin(session, attempt, { area, resultado: opened, usuarioId });
  throw new Recusa('NAO_AUTENTICADO', OVERTAKEN[opened]);
}

/** What vouched for the actor's identity when this login was opened, if more than a password or an ordinary provider did. */
export async function proofOfLogin(tx: Tx): Promise<'certificado' | 'govbr' | undefined> {
  const login = await tx.first<Pick<Attempt, 'meio'>>(sql`
    select meio from acesso a where token_id = ${tx.actor.tokenId ?? null}::uuid
      and (meio = 'certificado' or exists (select from provedor_de_login p where p.govbr and (p.area, p.emissor) = (a.area, a.emissor)))`);
  return login && (login.meio === 'certificado' ? 'certificado' : 'govbr');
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

/** Ends the logins that were opened on an issuer's word: everybody's in an area, or one user's. */
export async function endLoginsThrough(
  act: Act,
  { area, emissor, usuarioId }: { area: Area; emissor: string; usuarioId?: string },
): Promise<void> {
  const open = await act.query<{ id: string }>(sql`
    select t.id from token t join acesso a on a.token_id = t.id
    where t.revogado_em is null and t.expira_em > ${act.agora} and a.area = ${area} and a.emissor = ${emissor}
      and t.usuario_id = coalesce(${usuarioId ?? null}, t.usuario_id)`);
  const tokens = await act.em.find(Token, { id: open.map(({ id }) => id) });
  for (const token of tokens) token.revogadoEm = act.agora;
}

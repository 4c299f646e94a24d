import { Recusa } from '../../kernel/index.js';
import { requireCitizen } from '../access/actor.js';
import type { Area } from '../access/area.js';
import { openLogin, recordFailedLogin, type Attempt, type Login } from '../access/logins.js';
import { read, type Session } from '../database/transaction.js';
import { limitRate, type RateLimit } from '../rate-limit/index.js';
import { citizenFor, linkToCitizen, NoAccount, staffFor } from './accounts.js';
import { certificateUrl, redeemTicket } from './certificate.js';
import { newFlow, readReturnPath, type Flow } from './flow.js';
import { CERTIFICATE } from './identity.entity.js';
import { authorizationUrl, personFrom } from './oidc.js';
import { requireProvider } from './provedores.js';

/** Each step makes the server call a provider. A login takes two, and a whole town hall may share one address. */
const STEPS_BY_ADDRESS: RateLimit = { name: 'acesso.externo.ip', max: 300, minutes: 15 };

type Origin = Pick<Attempt, 'ip' | 'userAgent'>;

const providerOf = async (session: Session, { meio, area }: Flow) =>
  meio === CERTIFICATE ? undefined : read(session, (tx) => requireProvider(tx, area, meio));

/** Gives what the browser must keep, and where it must go. */
export async function beginLogin(
  session: Session,
  area: Area,
  input: { meio: string; voltar?: string | null; vincular?: boolean | null },
  { ip }: Origin,
): Promise<{ flow: Flow; url: string }> {
  if (input.vincular) requireCitizen(session.actor);
  await limitRate(session, STEPS_BY_ADDRESS, ip);
  const flow = newFlow({
    meio: input.meio,
    area: input.vincular ? 'portal' : area,
    voltar: readReturnPath(session, area, input.voltar),
    linkingTokenId: input.vincular ? session.actor.tokenId : undefined,
  });
  const provedor = await providerOf(session, flow);
  return { flow, url: provedor ? await authorizationUrl(session, provedor, flow) : certificateUrl(session, flow) };
}

/** Takes the query string with which the browser came back. Gives no login if the flow only added to an open one. */
export async function finishLogin(
  session: Session,
  flow: Flow,
  search: string,
  origin: Origin,
): Promise<Login | undefined> {
  await limitRate(session, STEPS_BY_ADDRESS, origin.ip);
  const { area, linkingTokenId } = flow;
  const provedor = await providerOf(session, flow);
  const attempt: Attempt = { meio: provedor ? 'oidc' : 'certificado', provedor: provedor?.nome, ...origin };
  const prove = () =>
    provedor
      ? personFrom(session, provedor, flow, search)
      : redeemTicket(session, flow, new URLSearchParams(search).get('bilhete') ?? '');
  if (linkingTokenId) {
    await linkToCitizen(session, linkingTokenId, await prove());
    return undefined;
  }

  const usuario = await prove()
    .then((person) => (area === 'admin' ? staffFor(session, person) : citizenFor(session, person)))
    .catch(async (error: unknown) => {
      const resultado = error instanceof NoAccount ? 'conta_desconhecida' : 'recusado';
      if (error instanceof Recusa) await recordFailedLogin(session, attempt, { area, resultado });
      throw error;
    });
  return openLogin(session, usuario, attempt);
}

import { Recusa } from '../../kernel/index.js';
import type { Usuario } from '../access/access.entity.js';
import { requireCitizen } from '../access/actor.js';
import { areaOf, type Area } from '../access/area.js';
import { openLogin, recordFailedLogin, type Attempt, type Login } from '../access/logins.js';
import { checkSecondFactor, hasSecondFactor } from '../access/segundo-fator.js';
import { read, type Session } from '../database/transaction.js';
import { limitRate, type RateLimit } from '../rate-limit/index.js';
import { citizenFor, isWayInto, linkToCitizen, NoAccount, staffFor } from './accounts.js';
import { certificateUrl, redeemTicket } from './certificate.js';
import { newFlow, notBegunHere, readReturnPath, type Flow, type Person } from './flow.js';
import { CERTIFICATE, type ProvedorDeLogin } from './identity.entity.js';
import { authorizationUrl, personFrom } from './oidc.js';
import { isStillTrusted, requireProvider } from './provedores.js';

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

const attemptBy = (provedor: ProvedorDeLogin | undefined, { ip, userAgent }: Origin): Attempt => ({
  meio: provedor ? 'oidc' : 'certificado',
  provedor: provedor?.nome,
  emissor: provedor?.emissor ?? CERTIFICATE,
  ip,
  userAgent,
});

interface Arrival {
  readonly usuario: Usuario;
  readonly person: Person;
  readonly provedor: ProvedorDeLogin | undefined;
}

function admit(session: Session, { usuario, person, provedor }: Arrival, origin: Origin): Promise<Login> {
  return openLogin(session, usuario, attemptBy(provedor, origin), async (act) => {
    if (provedor && !(await isStillTrusted(act, provedor))) return false;
    return isWayInto(act, areaOf(usuario), person, usuario.id);
  });
}

/**
 * Takes the query string with which the browser came back. Gives a login, or the flow to keep until `confirmLogin`, or
 * neither if the flow only added to an open login.
 */
export async function finishLogin(
  session: Session,
  flow: Flow,
  search: string,
  origin: Origin,
): Promise<{ login?: Login; awaitingCode?: Flow }> {
  await limitRate(session, STEPS_BY_ADDRESS, origin.ip);
  const { area, linkingTokenId } = flow;
  const provedor = await providerOf(session, flow);
  const prove = () =>
    provedor
      ? personFrom(session, provedor, flow, search)
      : redeemTicket(session, flow, new URLSearchParams(search).get('bilhete') ?? '');
  if (linkingTokenId) {
    await linkToCitizen(session, linkingTokenId, await prove());
    return {};
  }

  const accountFor = area === 'admin' ? staffFor : citizenFor;
  const { person, usuario } = await prove()
    .then(async (proved) => ({ person: proved, usuario: await accountFor(session, proved) }))
    .catch(async (error: unknown) => {
      const resultado = error instanceof NoAccount ? 'conta_desconhecida' : 'recusado';
      if (error instanceof Recusa) await recordFailedLogin(session, attemptBy(provedor, origin), { area, resultado });
      throw error;
    });
  if (await read(session, (tx) => hasSecondFactor(tx, usuario.id))) {
    const { emissor, sujeito, documento } = person;
    return { awaitingCode: { ...flow, proved: { emissor, sujeito, documento } } };
  }
  return { login: await admit(session, { usuario, person, provedor }, origin) };
}

/** The last step, for a member of staff who has a second factor. */
export async function confirmLogin(session: Session, flow: Flow, codigo: string, origin: Origin): Promise<Login> {
  await limitRate(session, STEPS_BY_ADDRESS, origin.ip);
  const provedor = await providerOf(session, flow);
  const attempt = attemptBy(provedor, origin);
  const person = flow.proved;
  if (!person || person.emissor !== attempt.emissor) throw notBegunHere();
  const usuario = await staffFor(session, person);
  await checkSecondFactor(session, usuario, codigo, attempt);
  return admit(session, { usuario, person, provedor }, origin);
}

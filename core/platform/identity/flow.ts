import { createHash, randomBytes } from 'node:crypto';
import { entradaInvalida, Recusa } from '../../kernel/index.js';
import type { Area } from '../access/area.js';
import type { Session } from '../database/transaction.js';
import { sign, verify } from '../secrets.js';
import { publicAddress } from '../tenancy/tenant.js';

export const FLOW_SECONDS = 600;
const PURPOSE = 'external-login';
const MAX_RETURN_PATH = 1000;

/** Someone as a provider or a certificate has shown them. */
export interface Person {
  readonly emissor: string;
  readonly sujeito: string;
  /** The CPF or CNPJ, only if it was proved. */
  readonly documento: string | null;
  readonly nome?: string;
  /** Only if the provider has verified it. It never decides whose account this is. */
  readonly email?: string;
}

/** A login that one browser has begun elsewhere. It lives in that browser's cookie, and nowhere else. */
export interface Flow {
  /** A provider's code, or `CERTIFICATE`. */
  readonly meio: string;
  readonly area: Area;
  readonly voltar: string;
  /** Never leaves the cookie before the login is settled. */
  readonly secret: string;
  /** The portal login that asked to have the identity added to its account. */
  readonly linkingTokenId?: string;
  /** Who came back, while the code of their second factor is awaited. */
  readonly proved?: Person;
}

export const newFlow = (flow: Omit<Flow, 'secret'>): Flow => ({
  ...flow,
  secret: randomBytes(32).toString('base64url'),
});

/** Values that may travel in addresses, and that only the holder of the cookie can match. */
export const derived = ({ secret }: Flow, use: 'state' | 'nonce' | 'verifier'): string =>
  createHash('sha256').update(`${use}:${secret}`).digest('base64url');

export const packFlow = (session: Session, flow: Flow): string => sign(session, PURPOSE, flow, FLOW_SECONDS);

export const unpackFlow = (session: Session, cookie = ''): Flow | undefined =>
  verify(session, PURPOSE, cookie) as Flow | undefined;

export const notBegunHere = (): Recusa =>
  new Recusa('NAO_AUTENTICADO', 'Este pedido de entrada expirou ou começou em outro navegador. Comece de novo.');

export const homeOf = ({ tenant }: Session, area: Area): string =>
  `/t/${tenant.slug}/${area === 'admin' ? 'admin/' : ''}`;

export const returnFolder = ({ tenant }: Session): string => `/t/${tenant.slug}/login/`;

/** Where a provider, or the certificate listener, sends the browser back. Each has its own, so none can pose as another. */
export const returnAddress = (session: Session, meio: string): string =>
  new URL(returnFolder(session) + meio, publicAddress(session)).href;

/** Only a page of this town, so that a login cannot be made to end on another site. */
export function readReturnPath(session: Session, area: Area, typed: string | null | undefined): string {
  if (!typed) return homeOf(session, area);
  const { origin } = new URL(publicAddress(session));
  const url = typed.length <= MAX_RETURN_PATH && URL.canParse(typed, origin) ? new URL(typed, origin) : undefined;
  if (url?.origin === origin && url.pathname.startsWith(homeOf(session, 'portal'))) return url.pathname + url.search;
  throw entradaInvalida('voltar', `Só é possível voltar a uma página de ${homeOf(session, 'portal')}.`);
}

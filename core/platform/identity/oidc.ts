import * as client from 'openid-client';
import { z } from 'zod';
import { ehCpf, garantido, lerCpfCnpj, Recusa } from '../../kernel/index.js';
import type { Session } from '../database/transaction.js';
import { decrypt } from '../secrets.js';
import { derived, returnAddress, type Flow, type Person } from './flow.js';
import type { ProvedorDeLogin } from './identity.entity.js';
import { CLIENT_SECRET, isAllowedAddress } from './provedores.js';

const SCOPE = 'openid email profile';
/** Has gov.br put the account's level in the ID token. */
const GOVBR_SCOPE = `${SCOPE} govbr_confiabilidades govbr_confiabilidades_idtoken`;

const profile = z.object({
  name: z.string().optional().catch(undefined),
  email: z.string().optional().catch(undefined),
  email_verified: z.unknown().optional(),
});
const trustedLevel = z.object({ reliability_info: z.object({ level: z.enum(['silver', 'gold']) }) });

function causeOf(error: unknown): string {
  if (error instanceof client.AuthorizationResponseError && error.error === 'access_denied') {
    return 'não recebeu a sua autorização';
  }
  if (
    error instanceof client.WWWAuthenticateChallengeError ||
    (error as { error?: string }).error === 'invalid_client'
  ) {
    return 'recusou o identificador ou o segredo do município';
  }
  const timedOut = error instanceof client.ClientError && error.code === 'OAUTH_TIMEOUT';
  const unreachable = [error, (error as Error).cause].some(
    (one) => (one as Error | undefined)?.message === 'fetch failed',
  );
  return timedOut || unreachable ? 'não respondeu' : 'deu uma resposta que não pôde ser aceita';
}

/** The library's errors may quote tokens, so only their message goes to the log. */
async function talkingTo<T>(session: Session, provedor: ProvedorDeLogin, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Recusa) throw error;
    const { message, cause } = error as Error;
    const detail = cause instanceof Error ? `${message}: ${cause.message}` : message;
    session.app.log.warn(
      { tenant: session.tenant.slug, provider: provedor.codigo, detail },
      'identity provider failed',
    );
    throw new Recusa('OPERACAO_RECUSADA', `O provedor ${provedor.nome} ${causeOf(error)}.`);
  }
}

function requireAllowed({ app }: Session, address: string | URL): void {
  if (!isAllowedAddress(app, new URL(address))) throw new Error('The provider named an address that is not allowed');
}

function discover(session: Session, provedor: ProvedorDeLogin): Promise<client.Configuration> {
  const secret = client.ClientSecretBasic(decrypt(session, CLIENT_SECRET, provedor.segredo));
  return client.discovery(new URL(provedor.emissor), provedor.clienteId, undefined, secret, {
    timeout: session.app.settings.oidc.timeoutSeconds,
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- each address is checked below, by a stricter rule
    execute: [client.allowInsecureRequests, client.enableNonRepudiationChecks],
    [client.customFetch]: (address, options) => {
      requireAllowed(session, address);
      return fetch(address, options as RequestInit);
    },
  });
}

export async function checkProvider(session: Session, provedor: ProvedorDeLogin): Promise<void> {
  await talkingTo(session, provedor, () => discover(session, provedor));
}

export function authorizationUrl(session: Session, provedor: ProvedorDeLogin, flow: Flow): Promise<string> {
  return talkingTo(session, provedor, async () => {
    const url = client.buildAuthorizationUrl(await discover(session, provedor), {
      redirect_uri: returnAddress(session, provedor.codigo),
      scope: provedor.govbr ? GOVBR_SCOPE : SCOPE,
      state: derived(flow, 'state'),
      nonce: derived(flow, 'nonce'),
      code_challenge: await client.calculatePKCECodeChallenge(derived(flow, 'verifier')),
      code_challenge_method: 'S256',
    });
    requireAllowed(session, url);
    return url.href;
  });
}

/**
 * gov.br's subject is the CPF. A bronze account does not even sign in: whoever opened it in another's name would
 * keep a way into the portal account after its true owner raised the level.
 */
function provedCpf(claims: client.IDToken): string {
  const cpf = lerCpfCnpj(claims.sub);
  if (cpf && ehCpf(cpf) && trustedLevel.safeParse(claims).success) return cpf;
  const message =
    'É preciso uma conta gov.br de nível prata ou ouro. Aumente o nível no aplicativo gov.br e tente de novo.';
  throw new Recusa('NAO_AUTENTICADO', message);
}

/** Exchanges the code in the provider's answer, and checks the ID token's signature, issuer, audience, term and nonce. */
export function personFrom(session: Session, provedor: ProvedorDeLogin, flow: Flow, search: string): Promise<Person> {
  return talkingTo(session, provedor, async () => {
    const configuration = await discover(session, provedor);
    const answer = Object.assign(new URL(returnAddress(session, provedor.codigo)), { search });
    const tokens = await client.authorizationCodeGrant(configuration, answer, {
      expectedState: derived(flow, 'state'),
      expectedNonce: derived(flow, 'nonce'),
      pkceCodeVerifier: derived(flow, 'verifier'),
    });
    const claims = garantido(tokens.claims());
    const documento = provedor.govbr ? provedCpf(claims) : null;
    const hasProfile = 'name' in claims || !configuration.serverMetadata().userinfo_endpoint;
    const { name, email, email_verified } = profile.parse(
      hasProfile ? claims : await client.fetchUserInfo(configuration, tokens.access_token, claims.sub),
    );
    const verified = email_verified === true || email_verified === 'true';
    return {
      emissor: provedor.emissor,
      sujeito: claims.sub,
      documento,
      nome: name,
      email: verified ? email : undefined,
    };
  });
}

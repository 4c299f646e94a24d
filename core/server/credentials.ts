import type { IncomingMessage } from 'node:http';
import { parse, serialize } from 'cookie';
import { Recusa } from '../kernel/index.js';
import type { Session } from '../platform/database/transaction.js';
import type { Connection } from '../platform/graphql/context.js';
import { publicAddress } from '../platform/tenancy/tenant.js';

const COOKIE = 'erario_sessao';

type Place = Pick<Session, 'app' | 'tenant'>;

export function bearerOf(header: unknown): string | undefined {
  if (header === undefined) return undefined;
  const secret = typeof header === 'string' ? /^Bearer +(\S+)$/i.exec(header.trim())?.[1] : undefined;
  if (secret) return secret;
  throw new Recusa('NAO_AUTENTICADO', 'Envie o token na forma "Authorization: Bearer erario_…".');
}

/** A browser sends its cookie whichever site makes the request, and says in `Origin` which one did. */
function comesFromHere({ headers: { origin, host } }: IncomingMessage, place: Place): boolean {
  if (origin === undefined) return true;
  return URL.canParse(origin) && [host, new URL(publicAddress(place)).host].includes(new URL(origin).host);
}

export function secretOf(request: IncomingMessage, place: Place): string | undefined {
  const bearer = bearerOf(request.headers.authorization);
  return bearer ?? (comesFromHere(request, place) ? parse(request.headers.cookie ?? '')[COOKIE] : undefined);
}

export function loginCookie(place: Place, login: Parameters<NonNullable<Connection['setLogin']>>[0]): string {
  return serialize(COOKIE, login?.secret ?? '', {
    path: `/t/${place.tenant.slug}/`,
    httpOnly: true,
    sameSite: 'lax',
    secure: publicAddress(place).startsWith('https:'),
    expires: login ? (login.expires ?? undefined) : new Date(0),
  });
}

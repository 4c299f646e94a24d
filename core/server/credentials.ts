import type { IncomingMessage } from 'node:http';
import { parse, serialize } from 'cookie';
import { Recusa } from '../kernel/index.js';
import type { Area } from '../platform/access/area.js';
import type { Login } from '../platform/access/logins.js';
import type { Session } from '../platform/database/transaction.js';
import { publicAddress } from '../platform/tenancy/tenant.js';

const COOKIES: Record<Area, string> = { admin: 'erario_sessao', portal: 'erario_portal' };

type Place = Pick<Session, 'app' | 'tenant'>;

export function bearerOf(header: unknown): string | undefined {
  if (header === undefined) return undefined;
  const secret = typeof header === 'string' ? /^Bearer +(\S+)$/i.exec(header.trim())?.[1] : undefined;
  if (secret) return secret;
  throw new Recusa('NAO_AUTENTICADO', 'Envie o token na forma "Authorization: Bearer erario_…".');
}

export function areaOfRequest({ url = '' }: IncomingMessage): Area {
  return new URLSearchParams(url.split('?')[1]).get('area') === 'portal' ? 'portal' : 'admin';
}

/** The cookie can be trusted because `admitSite` has already dealt with other sites' requests. */
export function secretOf(request: IncomingMessage): string | undefined {
  const { authorization, cookie = '' } = request.headers;
  return bearerOf(authorization) ?? parse(cookie)[COOKIES[areaOfRequest(request)]];
}

/** A `Set-Cookie` value. Given an area alone, it clears that area's cookie. */
export function loginCookie(place: Place, login: Pick<Login, 'area'> & Partial<Login>): string {
  return serialize(COOKIES[login.area], login.secret ?? '', {
    path: `/t/${place.tenant.slug}/`,
    httpOnly: true,
    sameSite: 'lax',
    secure: publicAddress(place).startsWith('https:'),
    // An age rather than a date, which a browser with a wrong clock would misjudge.
    maxAge: login.expires ? Math.round((login.expires.getTime() - place.app.clock().getTime()) / 1000) : 0,
  });
}

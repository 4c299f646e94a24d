import type { IncomingMessage } from 'node:http';
import type { RequestHandler } from 'express';
import { Recusa } from '../kernel/index.js';
import { allowedSites } from '../platform/access/origins.js';
import type { App } from '../platform/app.js';
import { read, type Session } from '../platform/database/transaction.js';
import { publicAddress } from '../platform/tenancy/tenant.js';
import { visitorOf } from './visit.js';

const PREFLIGHT = {
  'Access-Control-Allow-Methods': 'GET, POST',
  'Access-Control-Allow-Headers': 'Authorization, Content-Type, Apollo-Require-Preflight',
  'Access-Control-Max-Age': '600',
};

/** A browser says in `Origin` which site's page makes a request. Programs, and a plain link, send none. */
function otherSite({ headers: { origin, host } }: IncomingMessage): string | undefined {
  return origin === undefined || URL.parse(origin)?.host === host ? undefined : origin;
}

/**
 * Refuses a request that another site's page makes, unless the town lists that site. The browser attaches its cookies
 * whoever asks, so they are dropped here for a site that may not act with its visitors' logins.
 */
export async function admitSite(request: IncomingMessage, visitor: Session): Promise<{ comLogin: boolean }> {
  const origin = otherSite(request);
  const own = [publicAddress(visitor), visitor.app.settings.publicUrl].map(
    (address) => URL.parse(address ?? '')?.origin,
  );
  if (origin === undefined || own.includes(origin)) return { comLogin: true };
  const { sitesAutorizados } = await read(visitor, (tx) => allowedSites.read(tx));
  const site = sitesAutorizados.find(({ origem }) => origem === origin);
  if (!site) {
    const remedy = 'Um administrador pode autorizá-lo em "Sites autorizados".';
    throw new Recusa('SEM_PERMISSAO', `O pedido veio da página de outro site. ${remedy}`);
  }
  if (!site.comLogin) delete request.headers.cookie;
  return site;
}

export function crossSite(app: App): RequestHandler {
  return async (request, response, next) => {
    const origin = otherSite(request);
    if (origin === undefined) {
      next();
      return;
    }
    const { comLogin } = await admitSite(request, await visitorOf(app, request.params.slug));
    response.vary('Origin').set({
      'Access-Control-Allow-Origin': origin,
      'Access-Control-Expose-Headers': 'Content-Disposition, Retry-After',
      ...(comLogin && { 'Access-Control-Allow-Credentials': 'true' }),
    });
    if (request.method === 'OPTIONS') response.set(PREFLIGHT).status(204).end();
    else next();
  };
}

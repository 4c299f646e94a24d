import { parse, serialize } from 'cookie';
import { Router, type Request } from 'express';
import type { App } from '../platform/app.js';
import type { Session } from '../platform/database/transaction.js';
import { finishLogin } from '../platform/identity/external-login.js';
import { FLOW_SECONDS, homeOf, notBegunHere, packFlow, unpackFlow } from '../platform/identity/flow.js';
import { refusalPage } from '../platform/identity/refusal.js';
import { publicAddress } from '../platform/tenancy/tenant.js';
import { clientAddress } from './client-address.js';
import { loginCookie } from './credentials.js';
import { explain } from './errors.js';
import { visitorOf } from './visit.js';

const COOKIE = 'erario_entrada';

/** A `Set-Cookie` value that keeps a login under way or, with none, forgets it. */
export function flowCookie(session: Session, flow = ''): string {
  return serialize(COOKIE, flow, {
    path: homeOf(session, 'portal'),
    httpOnly: true,
    sameSite: 'lax',
    secure: publicAddress(session).startsWith('https:'),
    maxAge: flow ? FLOW_SECONDS : 0,
  });
}

export const flowCookieOf = ({ headers }: Request): string | undefined => parse(headers.cookie ?? '')[COOKIE];

/** Where a browser comes back from an identity provider or from the certificate listener. */
export function loginRoutes(app: App): Router {
  return Router({ mergeParams: true }).get('/login/:meio', async (request, response) => {
    const { slug, meio } = request.params as Record<string, string>;
    const session = await visitorOf(app, slug);
    const flow = unpackFlow(session, flowCookieOf(request));
    response.set('Set-Cookie', flowCookie(session)).set('Referrer-Policy', 'no-referrer');
    try {
      if (!flow || flow.meio !== meio) throw notBegunHere();
      const origin = {
        ip: clientAddress(request, app.settings.trustedProxies),
        userAgent: request.headers['user-agent'],
      };
      const search = /\?.*/.exec(request.url)?.[0] ?? '';
      const { login, awaitingCode } = await finishLogin(session, flow, search, origin);
      if (login) response.append('Set-Cookie', loginCookie(session, login));
      if (awaitingCode) response.set('Set-Cookie', flowCookie(session, packFlow(session, awaitingCode)));
      response.redirect(303, awaitingCode ? `${homeOf(session, flow.area)}segunda-etapa` : flow.voltar);
    } catch (error) {
      response.redirect(303, refusalPage(session, flow, explain(error, app.log).message));
    }
  });
}

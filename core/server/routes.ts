import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import { Recusa } from '../kernel/index.js';
import type { App } from '../platform/app.js';
import { Context } from '../platform/graphql/context.js';
import { bankRoutes } from './banks.routes.js';
import { clientAddress } from './client-address.js';
import { copyRoutes } from './copies.routes.js';
import { areaOfRequest, loginCookie } from './credentials.js';
import { crestRoutes } from './crest.routes.js';
import { crossSite } from './cross-site.js';
import { explain, statusOf } from './errors.js';
import { fileRoutes } from './files.routes.js';
import type { Graphs } from './graph.js';
import { MAX_REQUEST_BYTES } from './limits.js';
import { flowCookie, flowCookieOf, loginRoutes } from './login.routes.js';
import type { Observability } from './observability.js';
import { soapRoutes } from './soap.routes.js';
import { identify, visitorOf } from './visit.js';
import { errorPage, isNavigation } from './web/error-page.js';
import { webRoutes } from './web/web.routes.js';

/** The pages replace the policy with their own. Anything else that a browser opens may run nothing. */
const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "script-src 'none'; frame-ancestors 'none'",
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

function graphql(app: App, graphs: Graphs): RequestHandler {
  return async (request, response, next) => {
    const { session, secret } = await identify(await visitorOf(app, request.params.slug), request);
    const { handler } = await graphs.of(session.tenant);
    const area = areaOfRequest(request);
    const context = new Context(session, {
      ip: clientAddress(request, app.settings.trustedProxies),
      userAgent: request.headers['user-agent'],
      area,
      secret,
      setLogin: (login) => response.append('Set-Cookie', loginCookie(session, login ?? { area })),
      setLoginFlow: (flow) => response.append('Set-Cookie', flowCookie(session, flow)),
      loginFlow: flowCookieOf(request),
    });
    response.locals.context = context;
    request.body ??= {};
    try {
      await handler(request, response, next);
    } finally {
      await context.finish();
    }
  };
}

/** Express marks with a 4xx status what it could not read. */
function asRefusal(error: unknown): unknown {
  const { status } = error as { status?: number };
  if (status === 413)
    return new Recusa('LIMITE_EXCEDIDO', `O pedido passa do limite de ${MAX_REQUEST_BYTES / 2 ** 20} MB.`);
  if (status && status < 500)
    return new Recusa('ENTRADA_INVALIDA', 'O pedido está malformado. Confira o endereço e envie JSON em UTF-8.');
  return error;
}

function answerError(app: App): ErrorRequestHandler {
  return (error, request, response, _next) => {
    if (response.headersSent || request.socket.destroyed) return void response.destroy();
    const explained = explain(asRefusal(error), app.log);
    if (!request.complete) response.set('Connection', 'close');
    const { retryAfter } = explained.extensions;
    if (retryAfter) response.set('Retry-After', String(retryAfter));
    response.status(statusOf(explained));
    if (isNavigation(request)) response.type('html').send(errorPage(response.statusCode, explained.message));
    else response.json({ errors: [explained] });
  };
}

export function createRoutes(
  app: App,
  graphs: Graphs,
  { observe, metrics }: Observability,
  isReady: () => boolean,
): Express {
  const town = express
    .Router({ mergeParams: true })
    .use(crossSite(app))
    .all('/graphql', express.json({ limit: MAX_REQUEST_BYTES }), graphql(app, graphs))
    .use(bankRoutes(app), soapRoutes(app))
    .use(crestRoutes(app), fileRoutes(app), loginRoutes(app), copyRoutes(app), webRoutes(app));

  return express()
    .disable('x-powered-by')
    .disable('etag')
    .use(observe, (_request, response, next) => {
      response.set(HEADERS);
      next();
    })
    .get('/health', async (_request, response) => {
      const status = isReady()
        ? await app.pool.query('select 1').then(
            () => 'ok',
            () => 'sem banco de dados',
          )
        : 'iniciando';
      response.status(status === 'ok' ? 200 : 503).json({ status });
    })
    .get('/metrics', metrics)
    .use('/t/:slug', town)
    .use(() => {
      throw new Recusa('NAO_ENCONTRADO', 'Não há nada neste endereço. O de cada município começa por /t/{slug}/.');
    })
    .use(answerError(app));
}

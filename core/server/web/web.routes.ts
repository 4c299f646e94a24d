import { Router, type RequestHandler } from 'express';
import type { Area } from '../../platform/access/area.js';
import type { App } from '../../platform/app.js';
import { visitorOf } from '../visit.js';
import { AREAS, sendAsset } from './assets.js';
import { sendDocument } from './document.js';
import { isNavigation } from './error-page.js';
import { installableRoutes } from './installable.js';
import { sendPluginPage } from './plugin-pages.js';

/** A program that asks for an address which does not exist gets a 404, not the portal. */
const onlyBrowsers: RequestHandler = (request, _response, next) => next(isNavigation(request) ? undefined : 'route');

/** The pages route themselves, so these take every address that is left. They come last. */
export function webRoutes(app: App): Router {
  const document =
    (area: Area): RequestHandler =>
    async (request, response) =>
      sendDocument(await visitorOf(app, request.params.slug), area, response);

  const router = Router({ mergeParams: true });
  for (const area of AREAS) {
    router.get(`/assets/${area}/:name`, (request, response) => sendAsset(area, request.params.name, request, response));
  }
  return router
    .use(installableRoutes(app))
    .get('/assets/plugins/:plugin/:codigo.js', async ({ params }, response) => {
      const { slug, plugin, codigo } = params as typeof params & { slug: string };
      await sendPluginPage(await visitorOf(app, slug), plugin, codigo, response);
    })
    .get('/admin{/*path}', document('admin'))
    .get('/', document('portal'))
    .get('/*path', onlyBrowsers, document('portal'));
}

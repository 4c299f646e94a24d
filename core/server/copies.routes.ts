import { pipeline } from 'node:stream/promises';
import { Router } from 'express';
import type { App } from '../platform/app.js';
import { PDF } from '../platform/files/arquivo.js';
import { renderPublicCopy } from '../platform/files/public-copies.js';
import { limitRate, type RateLimit } from '../platform/rate-limit/index.js';
import { clientAddress } from './client-address.js';
import { visitorOf } from './visit.js';

const COPIES_BY_ADDRESS: RateLimit = { name: 'copia.ip', max: 60, minutes: 10 };

export function copyRoutes(app: App): Router {
  return Router({ mergeParams: true }).get('/copias/:tipo/:signed', async (request, response) => {
    const { slug, tipo, signed } = request.params as typeof request.params & { slug: string };
    const session = await visitorOf(app, slug);
    await limitRate(session, COPIES_BY_ADDRESS, clientAddress(request, app.settings.trustedProxies));
    const { nome, pdf, uploaded } = await renderPublicCopy(session, tipo, signed);
    response.set({
      'Content-Type': PDF,
      'Content-Disposition': `${uploaded ? 'attachment' : 'inline'}; filename="${nome}"`,
      'X-Robots-Tag': 'noindex',
    });
    await pipeline(pdf, response);
  });
}

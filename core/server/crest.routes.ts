import { readFile } from 'node:fs/promises';
import { Router } from 'express';
import { encontrado } from '../kernel/index.js';
import type { App } from '../platform/app.js';
import { pathOfFile } from '../platform/files/storage.js';
import { crestIconFrom } from '../platform/tenancy/crest-image.js';
import { CREST_TYPE } from '../platform/tenancy/crest.js';
import { visitorOf } from './visit.js';

/** The one file of a town that anybody may fetch. */
export function crestRoutes(app: App): Router {
  return Router({ mergeParams: true }).get<{ slug: string; id: string }>(
    '/brasao/:id',
    async ({ params, query }, response) => {
      const session = await visitorOf(app, params.slug);
      const { brasaoId } = session.tenant;
      const image = await readFile(
        pathOfFile(session, encontrado(brasaoId === params.id ? brasaoId : null, 'o brasão', 'id')),
      );
      response
        .set({ 'Content-Type': CREST_TYPE, 'Cache-Control': 'public, max-age=31536000, immutable' })
        .send('icone' in query ? crestIconFrom(image) : image);
    },
  );
}

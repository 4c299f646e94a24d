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
  // Each town's last, so that a visitor cannot make the server resize it again and again.
  const icons = new Map<string, { id: string; icon: Buffer }>();

  function iconOf(tenantId: string, id: string, image: Buffer): Buffer {
    const kept = icons.get(tenantId);
    const icon = kept?.id === id ? kept.icon : crestIconFrom(image);
    icons.set(tenantId, { id, icon });
    return icon;
  }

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
        .send('icone' in query ? iconOf(session.tenant.id, params.id, image) : image);
    },
  );
}

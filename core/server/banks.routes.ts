import { promisify } from 'node:util';
import express, { Router } from 'express';
import { admitirWebhook, receberWebhook } from '../modules/apis-bancarias/index.js';
import type { App } from '../platform/app.js';
import { MAX_REQUEST_BYTES } from './limits.js';
import { visitorOf } from './visit.js';

const readText = promisify(express.text({ type: () => true, limit: MAX_REQUEST_BYTES }));

/** Where banks tell of payments. One that follows the Banco Central's API appends `/pix` to the address it was given. */
export function bankRoutes(app: App): Router {
  return Router({ mergeParams: true }).post<{ slug: string; id: string; secret: string }>(
    '/bancos/:id/:secret{/pix}',
    async (request, response) => {
      const { slug, id, secret } = request.params;
      const session = await visitorOf(app, slug);
      const ligacao = await admitirWebhook(session, id, secret);
      await readText(request, response);
      await receberWebhook(session, ligacao, (request.body as string | undefined) ?? '');
      response.json({});
    },
  );
}

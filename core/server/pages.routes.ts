import { createHash } from 'node:crypto';
import { Router } from 'express';
import type { App } from '../platform/app.js';
import { read } from '../platform/database/transaction.js';
import { Html, html } from '../platform/pages.js';
import type { Tenant } from '../platform/tenancy/tenant.js';
import { visitorOf } from './visit.js';

const STYLE = `
body { font: 1rem/1.5 system-ui, sans-serif; color: #1c2430; background: #f3f5f8; margin: 0 }
header { background: #17375e; color: #fff; padding: 1rem }
header p, main { max-width: 36rem; margin: 0 auto }
main { padding: 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.4rem } h2 { font-size: 1.15rem }
dl, form { background: #fff; border-radius: .5rem; padding: 1rem }
dt, label, .nota { color: #505b6b; font-size: .875rem } dd { margin: 0 0 .75rem; font-weight: 600 }
input, button { font: inherit; display: block; box-sizing: border-box; width: 100%; padding: .6rem; border-radius: .375rem }
input { border: 1px solid #77818f; margin-bottom: .75rem } button { border: 0; background: #17375e; color: #fff }
.certo, .errado { padding: .75rem 1rem; border-radius: .5rem; font-weight: 600 }
.certo { background: #dcf3e3; color: #14532d } .errado { background: #fde3e1; color: #7f1d1d }`;

const STYLE_ELEMENT = new Html(`<style>${STYLE}</style>`);
const STYLE_HASH = createHash('sha256').update(STYLE).digest('base64');
const POLICY = `default-src 'none'; style-src 'sha256-${STYLE_HASH}'; form-action 'self'; frame-ancestors 'none'`;

function layout({ nome, uf, orgao }: Tenant, title: string, body: Html): Html {
  return html`<!doctype html>
    <html lang="pt-BR">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <meta name="robots" content="noindex" />
      <title>${title} · ${nome}</title>
      ${STYLE_ELEMENT}
      <header>
        <p><strong>Município de ${nome} – ${uf}</strong><br />${orgao}</p>
      </header>
      <main>
        <h1>${title}</h1>
        ${body}
      </main>
    </html>`;
}

export function pageRoutes(app: App): Router {
  const router = Router({ mergeParams: true });
  for (const page of app.all('pages')) {
    router.get(page.path, async (request, response) => {
      const session = await visitorOf(app, request.params.slug);
      const texts = Object.entries({ ...request.query, ...request.params }).filter(
        ([, value]) => typeof value === 'string',
      );
      const { status, title, body } = await read(session, (tx) =>
        page.render(tx, Object.fromEntries(texts) as Record<string, string>),
      );
      response
        .status(status)
        .set('Content-Security-Policy', POLICY)
        .send(layout(session.tenant, title, body).markup);
    });
  }
  return router;
}

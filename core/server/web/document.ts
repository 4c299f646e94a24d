import { randomBytes } from 'node:crypto';
import type { Response } from 'express';
import { dataNoFuso } from '../../kernel/index.js';
import type { Area } from '../../platform/access/area.js';
import type { Session } from '../../platform/database/transaction.js';
import { html } from '../../platform/html.js';
import { crestPath } from '../../platform/tenancy/tenant.js';
import { bundleOf } from './assets.js';
import { appIconPath } from './installable.js';
import { pluginPages } from './plugin-pages.js';

/** No inline script, and nothing from another host. The nonce admits the styles that the components write. */
const policy = (nonce: string) =>
  [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data: blob:",
    "font-src 'self'",
    "manifest-src 'self'",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ');

const TITLES = { portal: 'Portal do contribuinte', admin: 'Administração tributária' };

/** The one HTML document of an area. It carries the town's name and look, so the first paint waits for no request. */
export async function sendDocument(visitor: Session, area: Area, response: Response): Promise<void> {
  const { app, tenant } = visitor;
  const { entry, scripts, styles } = await bundleOf(area);
  const { slug, nome, uf, orgao, fuso, cor } = tenant;
  const nonce = randomBytes(16).toString('base64');
  const brasao = crestPath(tenant);
  const paginas = (await pluginPages(visitor)).filter((one) => one.area === area).map(({ modulo, ...rest }) => rest);
  const boot = { area, nonce, slug, nome, uf, orgao, fuso, cor, brasao, paginas, hoje: dataNoFuso(app.clock(), fuso) };
  const asset = (name: string) => `/t/${slug}/assets/${area}/${name}`;
  // Unused rules are dropped after a stylesheet is named, so its content also depends on the scripts.
  const stylesheet = (name: string) => `${asset(name)}?${entry}`;
  const installable = html`<link rel="manifest" href="/t/${slug}/manifest.webmanifest" />
    <link rel="apple-touch-icon" href="${appIconPath(tenant, 192)}" />`;
  const page = html`<!doctype html>
    <html lang="pt-BR" data-mantine-color-scheme="light">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="theme-color" content="${cor}" />
        <meta name="robots" content="${area === 'admin' ? 'noindex' : 'all'}" />
        <title>${TITLES[area]} · ${nome}</title>
        <link rel="icon" href="${brasao ? `${brasao}?icone` : 'data:,'}" />
        ${area === 'portal' ? installable : ''}
        ${styles.map((name) => html`<link rel="stylesheet" href="${stylesheet(name)}" />`)}
        ${scripts.map((name) => html`<link rel="modulepreload" href="${asset(name)}" />`)}
        <script type="module" src="${asset(entry)}"></script>
      </head>
      <body>
        <div id="root" data-boot="${JSON.stringify(boot)}"></div>
        <noscript>Esta página precisa de JavaScript. Ative-o no navegador, ou procure a ${orgao}.</noscript>
      </body>
    </html>`;
  response.set('Content-Security-Policy', policy(nonce)).send(page.markup);
}

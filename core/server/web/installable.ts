import { Router, type Request } from 'express';
import type { App } from '../../platform/app.js';
import { html } from '../../platform/html.js';
import type { Tenant } from '../../platform/tenancy/tenant.js';
import { visitorOf } from '../visit.js';
import { drawAppIcon } from './app-icon.js';

const ICON_SIDES = [192, 512] as const;

/** The colour is in the address, so that a new one is fetched. */
export const appIconPath = ({ slug, cor }: Tenant, side: (typeof ICON_SIDES)[number]): string =>
  `/t/${slug}/icone-${side}.png?${cor.slice(1)}`;

function manifestOf(tenant: Tenant) {
  const home = `/t/${tenant.slug}/`;
  return {
    id: home,
    scope: home,
    start_url: home,
    name: `Portal do contribuinte de ${tenant.nome}`,
    short_name: tenant.nome,
    lang: 'pt-BR',
    display: 'standalone',
    theme_color: tenant.cor,
    background_color: '#ffffff',
    icons: ICON_SIDES.map((side) => ({
      src: appIconPath(tenant, side),
      sizes: `${side}x${side}`,
      type: 'image/png',
      purpose: 'any maskable',
    })),
    shortcuts: [{ name: 'Notas e ISS', url: `${home}empresas` }],
  };
}

const offlinePage = ({ nome, cor }: Tenant) =>
  html`<!doctype html>
    <html lang="pt-BR">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>Sem conexão · ${nome}</title>
      <main style="max-width: 32rem; margin: 15vh auto; padding: 1rem; font: 1rem/1.5 system-ui, sans-serif">
        <h1 style="font-size: 1.5rem">Sem conexão</h1>
        <p>O portal de ${nome} precisa de internet. Nenhuma nota ou guia fica guardada neste aparelho.</p>
        <a
          href=""
          style="display: inline-block; padding: 0.75rem 1.25rem; border-radius: 0.5rem; background: ${cor}; color: white; text-decoration: none"
          >Tentar de novo</a
        >
      </main>
    </html>`.markup;

/**
 * It has no cache: the one page that it knows is in its own text. With the preload, the browser itself makes each
 * request, with the cookies and headers that it would have had with no worker.
 */
const serviceWorkerOf = (tenant: Tenant) => `
const offline = () => new Response(${JSON.stringify(offlinePage(tenant))}, {
  status: 503,
  headers: { 'Content-Type': 'text/html; charset=utf-8', 'Content-Security-Policy': "script-src 'none'" },
});
addEventListener('install', () => skipWaiting());
addEventListener('activate', (event) => event.waitUntil(registration.navigationPreload?.enable()));
addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.mode !== 'navigate' || request.method !== 'GET') return;
  event.respondWith(Promise.resolve(event.preloadResponse).then((early) => early ?? fetch(request)).catch(offline));
});
`;

/** What a phone needs to put a town's portal on its home screen. */
export function installableRoutes(app: App): Router {
  const tenantOf = async ({ params }: Request) => (await visitorOf(app, params.slug)).tenant;
  const router = Router({ mergeParams: true });
  for (const side of ICON_SIDES) {
    // Each town's last, so that a visitor cannot make the server draw it again and again.
    const drawn = new Map<string, { cor: string; icon: Buffer }>();
    router.get(`/icone-${side}.png`, async (request, response) => {
      const { id, cor } = await tenantOf(request);
      const kept = drawn.get(id);
      const icon = kept?.cor === cor ? kept.icon : drawAppIcon(cor, side);
      drawn.set(id, { cor, icon });
      response.type('png').set('Cache-Control', 'public, max-age=86400').send(icon);
    });
  }
  return router
    .get('/manifest.webmanifest', async (request, response) => {
      response.type('application/manifest+json').json(manifestOf(await tenantOf(request)));
    })
    .get('/service-worker.js', async (request, response) => {
      response.type('js').send(serviceWorkerOf(await tenantOf(request)));
    });
}

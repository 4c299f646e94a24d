import { PNG } from 'pngjs';
import { useInstallation } from '../../../test/installation.js';

const erario = useInstallation({ workers: false });

const AS_A_BROWSER = { headers: { accept: 'text/html' } };

test('both areas come with a policy that allows no inline script and no other host, and a new nonce each time', async () => {
  const { visitor } = await erario.town();
  const answers = await Promise.all(['', 'admin', 'admin/imoveis/1'].map((path) => visitor.fetch(path)));
  const policies = answers.map(({ headers }) => headers.get('content-security-policy'));
  for (const policy of policies) {
    expect(policy).toMatch(/^default-src 'none'; script-src 'self'; .*frame-ancestors 'none'$/);
    expect(policy).not.toMatch(/unsafe|https?:|\*/);
  }
  expect(new Set(policies).size).toBe(3);
});

test('a browser gets the portal at any address of the town, and a program a 404', async () => {
  const { visitor } = await erario.town();
  const status = async (path, init) => (await visitor.fetch(path, init)).status;
  expect([await status('nada', AS_A_BROWSER), await status('nada'), await status('/t/nenhum/', AS_A_BROWSER)]).toEqual([
    200, 404, 404,
  ]);
});

test('the files of a bundle come compressed and for keeps, and no other file comes', async () => {
  const { visitor } = await erario.town();
  const [, script] = /<script type="module" src="(.*?)"/.exec(await (await visitor.fetch('')).text());
  for (const encoding of ['br', 'gzip']) {
    const answer = await visitor.fetch(script, { headers: { 'accept-encoding': encoding } });
    expect(Object.fromEntries(answer.headers)).toMatchObject({
      'content-encoding': encoding,
      'content-type': 'text/javascript; charset=utf-8',
      'cache-control': expect.stringContaining('immutable'),
    });
    expect(await answer.text()).toContain('createRoot');
  }
  for (const name of ['manifest.json', '..%2F..%2F..%2Fpackage.json'])
    expect((await visitor.fetch(`assets/portal/${name}`)).status).toBe(404);
});

test('a link that fails is explained in a page, where a program gets JSON', async () => {
  const { visitor, session } = await erario.town();
  const path = `documentos/guia/${session.tenant.id}`;
  const page = await visitor.fetch(path, AS_A_BROWSER);
  expect([page.status, await page.text()]).toEqual([401, expect.stringContaining('<p>A sua sessão terminou.')]);
  expect((await (await visitor.fetch(path)).json()).errors[0].extensions.code).toBe('NAO_AUTENTICADO');
});

test('each town’s portal has a manifest of its own, with icons in its colour', async () => {
  const { visitor, session } = await erario.town();
  const { slug, cor } = session.tenant;
  expect(await (await visitor.fetch('admin')).text()).not.toContain('rel="manifest"');
  const [, path] = /rel="manifest" href="(.*?)"/.exec(await (await visitor.fetch('')).text());
  const manifest = await (await visitor.fetch(path)).json();
  expect(manifest).toMatchObject({ scope: `/t/${slug}/`, display: 'standalone', theme_color: cor });
  expect(manifest.icons.map(({ sizes }) => sizes)).toEqual(['192x192', '512x512']);
  for (const { src, sizes } of manifest.icons) {
    const { width, height, data } = PNG.sync.read(await visitor.download(src));
    expect([`${width}x${height}`, `#${data.toString('hex', 0, 3)}`]).toEqual([sizes, cor]);
  }
});

import { useBrowser } from '../../../test/browser.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA } from '../../../test/town.js';

// These follow the menu, so a new screen is held to them with no test of its own.

const erario = useInstallation();
const browser = useBrowser();

const MARKUP = '<img src=x onerror=alert(1)>';
const FAILURE = 'Tentar de novo';

/** Opens each entry of the menu in turn, and gives what `look` says of it, by its path. */
async function walk(tab, look) {
  await tab.settle();
  const found = {};
  for (const href of await tab.page.$$eval('nav a', (links) => links.map((link) => link.getAttribute('href')))) {
    const before = await tab.page.$('main h1');
    const moves = new URL(tab.page.url()).pathname.replace(/\/$/, '') !== href;
    await tab.page.$eval(`nav a[href="${href}"]`, (link) => link.click());
    if (moves) await tab.wait('the next screen', () => before.evaluate((title) => !title.isConnected));
    await tab.settle();
    const path = href.split('/admin')[1].slice(1) || 'inicio';
    // A refusal that offers no retry would slip past the tests below.
    expect([path, await tab.page.$('main [data-failure]:not(:has(button))')]).toEqual([path, null]);
    found[path] = await look(path, await tab.text('main'));
  }
  return found;
}

const those = (found) => Object.keys(found).filter((path) => found[path]);

test('in a new town every screen opens, has help and passes axe', async () => {
  const town = await erario.town({ convenio: false });
  const tab = await browser.open(town, 'admin/', { as: town });
  const broken = await walk(tab, async (path, text) => {
    await tab.check(`vazio-${path}`);
    return text.includes(FAILURE) || !text.includes('Ajuda');
  });
  expect(Object.keys(broken).length).toBeGreaterThan(25);
  expect(those(broken)).toEqual([]);
});

test.each(['admin', 'atendente', 'fiscal', 'tesouraria'])(
  'every screen that the role %s is offered works for it, and shows markup as text',
  async (role) => {
    const town = await erario.assessed(CASA.replace('Maria da Conceição', MARKUP).replace('Rua São João', MARKUP));
    await town.pagar((await town.carne('casa'))[1]);
    const tab = await browser.open(town, 'admin/', { as: await town.as(role) });
    const texts = await walk(tab, async (path, text) => {
      expect([path, await tab.page.$('img[src=x]')]).toEqual([path, null]);
      return text;
    });
    expect(Object.keys(texts).filter((path) => /Tentar de novo|Sem permissão/.test(texts[path]))).toEqual([]);
    expect([texts.contribuintes, texts.imoveis]).toEqual(Array(2).fill(expect.stringContaining(MARKUP)));
  },
);

test('when the server fails, every screen says so under its title, and none passes for empty', async () => {
  const town = await erario.town();
  const tab = await browser.open(town, 'admin/conta', { as: town });
  await tab.settle();
  await tab.page.evaluate(() => {
    window.fetch = async () => Response.json({ errors: [{ message: 'Erro interno de teste.' }] }, { status: 500 });
  });
  const silent = await walk(tab, async (path, text) => {
    await tab.photograph(`falha-${path}`);
    return !text.includes('Erro interno de teste.') || !text.includes(FAILURE);
  });
  expect(those(silent)).toEqual([]);
});

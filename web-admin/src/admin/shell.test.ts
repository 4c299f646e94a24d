import { useBrowser } from '../../../test/browser.js';
import { useInstallation } from '../../../test/installation.js';

const erario = useInstallation();
const browser = useBrowser();

const MARKUP = '<img src=x onerror=alert(1)>"';

test('the back office opens on a login, at any of its addresses', async () => {
  const tab = await browser.open(await erario.town(), 'admin/contribuintes');
  await tab.see('Município de Santarém', 'Usuário', 'Senha');
  await tab.click('Entrar');
  await tab.see('Preencha este campo.');
  await tab.check('login');
});

test("the shell carries the town's name as text, gives help, and knows an address that does not exist", async () => {
  const town = await erario.town();
  await town.mutate('alterarMunicipio', { nome: MARKUP });
  const tab = await browser.open(town, 'admin/nada', { as: town });
  await tab.see(MARKUP, 'Página não encontrada');
  await tab.click('Ajuda');
  await tab.see('O endereço pode ter sido digitado errado');
  await tab.check('nao-encontrada');
  const portal = await browser.open(town, '');
  await portal.see(MARKUP);
  await portal.check('portal');
});

test('a screen whose code cannot be fetched says so, under its title', async () => {
  const town = await erario.town();
  const tab = await browser.open(town, 'admin/', { as: town });
  await tab.settle();
  await tab.page.setOfflineMode(true);
  await tab.click('Feriados');
  await tab.see('Feriados Ajuda Não foi possível falar com o servidor');
  expect([await tab.text('h1'), await tab.page.title()]).toEqual(['Feriados', expect.stringMatching(/^Feriados · /)]);
  await tab.check('tela-sem-codigo');
});

test('a login that ends while a page is open brings back the login screen', async () => {
  const town = await erario.town();
  const fiscal = await town.as('fiscal');
  const tab = await browser.open(town, 'admin/', { as: fiscal });
  await tab.see('Início');
  await town.mutate('revogarToken', { id: fiscal.tokenId });
  await tab.page.evaluate(() => document.dispatchEvent(new Event('visibilitychange', { bubbles: true })));
  await tab.see('Usuário', 'Senha');
});

import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkPlugin } from '../../../../core/platform/plugins/check-plugin.js';
import cupons from '../../../../docs/examples/cupons/index.js';
import { useBrowser } from '../../../../test/browser.js';
import { useInstallation } from '../../../../test/installation.js';
import { CASA } from '../../../../test/town.js';
import { until } from '../../../../test/wait.js';

const erario = useInstallation();
const browser = useBrowser();

function townWith(plugin) {
  erario.app.plugins.add(checkPlugin(plugin));
  return erario.town({ plugins: ['santarem', plugin.nome] });
}

function pluginWith(nome, page, source) {
  const modulo = pathToFileURL(join(mkdtempSync(join(tmpdir(), 'erario-page-')), 'pagina.js'));
  if (source) writeFileSync(modulo, source);
  const paginas = [{ codigo: 'um', titulo: 'Aviso', ajuda: 'Ajuda', modulo, ...page }];
  return { nome, versaoDaApi: 1, descricao: nome, paginas };
}

test("the example plugin's page joins the menu of a server that is already running, and shows the plugin's data", async () => {
  const town = await townWith(cupons);
  const tab = await browser.open(town, 'admin/', { as: town });
  await tab.click('Cupons');
  await tab.see('Santarém ainda não tem cupons.');

  await town.importar(CASA);
  await town.lancar(2025);
  await town.pagar((await town.carne('casa'))[1]);
  await until(async () => (await town.query('{ cuponsPorDia { dia } }')).cuponsPorDia.length);
  await tab.page.reload();
  await tab.see('10/04/2025 1');
  await tab.check('plugin');
});

test('a role without its permission, and a town without the plugin, do not get the page', async () => {
  const [town, other] = [await townWith(cupons), await erario.town()];
  const tab = await browser.open(town, 'admin/plugins/cupons/resumo', { as: await town.as('fiscal') });
  await tab.see('Sem permissão');
  expect(await tab.text('nav')).not.toContain('Cupons');
  const status = async (where) => (await where.visitor.fetch('assets/plugins/cupons/resumo.js')).status;
  expect([await status(town), await status(other)]).toEqual([200, 404]);
});

test('a page of the portal needs no login, and one that fails names its plugin and leaves the rest working', async () => {
  const source = `export default (elemento, { formatar }) => { elemento.append(formatar.dinheiro('1234.5')); throw new Error('quebrou'); }`;
  const tab = await browser.open(await townWith(pluginWith('aviso', { area: 'portal' }, source)), 'plugins/aviso/um');
  await tab.see('R$ 1.234,50', 'Esta página do plugin "aviso" falhou', 'quebrou', 'Portal do contribuinte');
});

test('a page with no file, or with no permission in the back office, is refused when the plugin loads', () => {
  expect(() => checkPlugin(pluginWith('a', { area: 'portal' }))).toThrow('paginas.0.modulo: use a URL de um arquivo');
  expect(() => checkPlugin(pluginWith('a', { area: 'admin' }, '1'))).toThrow('paginas.0.permissao');
});

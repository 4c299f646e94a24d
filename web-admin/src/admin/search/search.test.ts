import { useBrowser } from '../../../../test/browser.js';
import { useInstallation } from '../../../../test/installation.js';
import { CASA, LOTE } from '../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const BOX = 'Buscar contribuinte, imóvel ou guia';
const MARKUP = '<img src=x onerror=alert(1)>';

async function focused(town) {
  const tab = await browser.open(town, 'admin/', { as: town });
  await tab.settle();
  await tab.press('/');
  return tab;
}

test('results come as one types, grouped and as text, and the arrows choose among them', async () => {
  const town = await erario.town();
  await town.importar(CASA, LOTE, LOTE.replace(/^lote;\d+;[^;]+/, `outro;;João ${MARKUP}`).replace(';9;', ';77;'));
  const tab = await focused(town);
  await tab.page.keyboard.type('joao');
  await tab.see(`Contribuintes João ${MARKUP} Sem CPF ou CNPJ Imóveis Rua São João, 10`);
  await tab.check('busca');
  await tab.press('ArrowUp', 'ArrowUp', 'Enter');
  await tab.see('Inscrição outro');
  expect(await tab.value(BOX)).toBe('');
});

test("a scanner's digits and Enter open the guia, even over the results of another search", async () => {
  const town = await erario.assessed(CASA);
  const [, { codigoBarras }] = await town.carne('casa');
  const tab = await focused(town);
  await tab.page.keyboard.type('maria');
  await tab.see('Maria da Conceição');
  await tab.page.keyboard.down('Control');
  await tab.press('k');
  await tab.page.keyboard.up('Control');
  await tab.page.keyboard.type(`${codigoBarras}\n`);
  await tab.see('Guia nº 00000002', 'R$ 122,25 Pague até');

  // Now with the cursor outside the box.
  await tab.page.keyboard.type(`${codigoBarras.slice(0, -1)}\n`);
  await tab.see('O código tem 43 dígitos');
  await tab.check('busca-codigo-errado');
});

test('Enter ahead of the results never picks among namesakes, and a lost connection is said', async () => {
  const town = await erario.town();
  await town.importar(CASA, LOTE);
  const tab = await focused(town);
  await tab.page.keyboard.sendCharacter('rua sao joao');
  await tab.press('Enter');
  await tab.see('Rua São João, 10', 'Rua São João, 9');
  await tab.settle();
  expect(tab.page.url()).toMatch(/admin\/$/);
  await tab.fill({ [BOX]: 'ninguem' });
  await tab.see('Nada encontrado');
  await tab.page.setOfflineMode(true);
  await tab.fill({ [BOX]: 'maria' });
  await tab.see('Não foi possível falar com o servidor');
  await tab.check('busca-sem-rede');
});

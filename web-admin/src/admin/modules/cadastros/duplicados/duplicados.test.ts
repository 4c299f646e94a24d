import { useBrowser } from '../../../../../../test/browser.js';
import { useInstallation } from '../../../../../../test/installation.js';
import { CASA, JOAO, MARIA } from '../../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const lote = (inscricao, nome, documento = '') =>
  `${inscricao};${documento};${nome};Rua do Sol;;Centro;1;10;0;;;;;meio`;

test('a fiscal looks for duplicates, sets one pair aside and merges another after its preview', async () => {
  const town = await erario.assessed(
    lote('a', 'MARIA DA CONCEICAO'),
    CASA,
    lote('b', '<b>João</b> Lima', JOAO),
    lote('c', '<b>Joao</b> de Lima'),
  );
  const tab = await browser.open(town, 'admin/duplicados', { as: await town.as('fiscal') });
  await tab.see('A lista ainda está vazia');
  await tab.check('duplicados-vazio');
  await tab.click('Procurar duplicados');
  await tab.see('entre 4 contribuintes', 'Um dos dois não tem CPF nem CNPJ', '<b>João</b> Lima');
  await tab.check('duplicados');
  await tab.click('São diferentes', { row: 'Lima' });
  await tab.seeNo('<b>João</b> Lima');

  await tab.click('Comparar');
  await tab.see('8, com R$ 978,00 de principal');
  await tab.click('Inverter');
  await tab.see('Só o duplicado tem CPF ou CNPJ');
  await tab.check('unificar-impedido');
  await tab.click('Inverter');
  await tab.fill({ 'Como você sabe': 'Conferido no RG' });
  await tab.press('Enter');
  await tab.see('Nenhum par a conferir');
  expect(await town.contribuinte(MARIA, 'imoveis { totalCount }')).toEqual({ imoveis: { totalCount: 2 } });
});

test('a search that ends between the reading of the list and that of its own state still shows its pairs', async () => {
  const town = await erario.assessed(lote('a', 'MARIA DA CONCEICAO'), CASA);
  const tab = await browser.open(town, 'admin/duplicados', { as: town });
  await tab.see('A lista ainda está vazia');
  await tab.page.evaluate(() => {
    const send = window.fetch;
    const asks = (options, operation) => String(options?.body).includes(`query ${operation}`);
    let stale = true;
    window.fetch = async (url, options) => {
      if (stale && asks(options, 'ListaDeDuplicidades')) {
        stale = false;
        const duplicidades = { totalCount: 0, nodes: [], pageInfo: { hasNextPage: false, endCursor: null } };
        return Response.json({ data: { duplicidades } });
      }
      for (;;) {
        const response = await send(url, options);
        if (!asks(options, 'UltimaProcura') || (await response.clone().text()).includes('CONCLUIDA')) return response;
      }
    };
  });
  await tab.click('Procurar duplicados');
  await tab.see('entre 2 contribuintes', 'Um dos dois não tem CPF nem CNPJ');
});

test('a pair picked by hand, with different documents, is merged only once the warnings are acknowledged', async () => {
  const town = await erario.assessed(CASA, lote('b', 'Maria Conceição', JOAO));
  const tab = await browser.open(town, 'admin/duplicados/unificar', { as: town });
  await tab.see('Escolha os dois cadastros');
  await tab.fill({ 'Cadastro que fica': '529.982' });
  await tab.click('Maria da Conceição');
  await tab.fill({ 'Cadastro duplicado': '111.444' });
  await tab.click('Maria Conceição');
  await tab.see('111.444.777-35 sai do cadastro');
  await tab.fill({ 'Como você sabe': 'CPF de outra pessoa, digitado por engano' });
  await tab.press('Enter');
  await tab.see('Marque para continuar');
  await tab.check('unificar');
  expect(await town.contribuinte(JOAO)).not.toBeNull();
  await tab.click('Li os avisos');
  await tab.click('Unificar cadastros');
  await tab.see('Cadastros unificados em Maria da Conceição');
  expect(await town.contribuinte(JOAO)).toBeNull();
});

import { useBrowser } from '../../../../../../test/browser.js';
import { useInstallation } from '../../../../../../test/installation.js';
import { CASA, LOTE } from '../../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('one property is assessed after a look at the figures, and its memória reads in plain words', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  const tab = await browser.open(cidade, `admin/imoveis/${(await cidade.imovel('casa')).id}?aba=lancamentos`, {
    as: await cidade.as('fiscal'),
  });
  await tab.see('Nenhum lançamento');
  await tab.click('Lançar IPTU');
  await tab.see('Total a lançar R$ 978,00 8 parcelas, desde 10/04/2025');
  await tab.check('lancar-iptu');
  await tab.click('Lançar');
  await tab.see('O município avaliou o imóvel em R$ 181.200,00', 'Área construída 120 m²', 'As contas, passo a passo');
  await tab.check('lancamento');

  await tab.page.goBack();
  await tab.click('Lançar IPTU');
  expect([await tab.value('Exercício'), await tab.text('[role=dialog] select')]).toEqual([
    '2026',
    expect.not.stringContaining('2025'),
  ]);
});

test('a recalculation and a cancellation each show what happens to the money before they are made', async () => {
  const cidade = await erario.assessed(LOTE);
  const guias = await cidade.carne('lote');
  await cidade.pagar(guias[1], guias[2]);
  const tab = await browser.open(cidade, `admin/lancamentos/${(await cidade.lancamento('lote')).id}`, {
    as: await cidade.as('fiscal'),
  });
  await tab.click('Recalcular');
  await tab.see('Nada mudou desde o lançamento');
  await tab.press('Escape');

  await cidade.mutate('salvarImovel', { id: (await cidade.imovel('lote')).id, areaTerreno: '10' });
  await tab.click('Recalcular');
  await tab.see('Área do terreno 100 m² 10 m²', 'R$ 630,00 R$ 63,00 -R$ 567,00', 'R$ 94,50 viram crédito');
  await tab.check('recalcular');
  expect((await cidade.lancamento('lote', 'total')).total).toBe('630.00');
  await tab.fill({ Motivo: 'Área medida de novo' });
  await tab.press('Enter');
  await tab.see('O total é de R$ 63,00', 'O lançamento de R$ 630,00');

  await tab.click('Cancelar');
  await tab.see('Já foram pagos R$ 63,00, que viram crédito');
  await tab.fill({ Motivo: 'Imóvel da União' });
  await tab.check('cancelar');
  await tab.press('Enter');
  await tab.see('Este lançamento foi cancelado', 'por fiscal: Imóvel da União');
  await tab.check('lancamento-cancelado');
});

test('a carnê reprinted late comes with one guia for its overdue parcelas, charges included', async () => {
  const cidade = await erario.assessed(LOTE);
  await cidade.pagar((await cidade.carne('lote'))[2]);
  erario.today('2025-04-30');
  const tab = await browser.open(cidade, `admin/lancamentos/${(await cidade.lancamento('lote')).id}`, {
    as: await cidade.as('atendente'),
  });
  await tab.click('Carnê');
  await tab.see('1 parcela já venceu', 'Abrir para imprimir');
  await tab.check('carne-vencido');
  await tab.click('Emitir a guia atualizada');
  await tab.see('foi emitida', 'R$ 83,95');
});

import { ajustar } from '../../../../../test/ajustes.js';
import { useBrowser } from '../../../../../test/browser.js';
import { comCdas, debitosDe } from '../../../../../test/divida.js';
import { useInstallation } from '../../../../../test/installation.js';
import { comParcelamento, DE_SANTAREM } from '../../../../../test/parcelamento.js';
import { pdfPages } from '../../../../../test/pdf.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('the treasury works out the stock, reads its charts, and follows the statement down to a write-off', async () => {
  const cidade = await erario.assessed(CASA, LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};João Batista`));
  const carne = await cidade.carne('lote');
  erario.today('2026-01-12');
  await comCdas(cidade, 'casa', 'lote');
  erario.today('2026-02-10');
  await cidade.pagar(carne[1]);
  await ajustar(cidade, 'remitirDebitos', { debitoIds: (await debitosDe(cidade, 'lote')).slice(6) });
  erario.today('2026-04-06');
  await comParcelamento(cidade, await debitosDe(cidade, 'casa'), { programa: DE_SANTAREM });

  const tab = await browser.open(cidade, 'admin/estoque', { as: await cidade.as('tesouraria') });
  await tab.see('Ainda não há dívida ativa apurada');
  await tab.click('Apurar agora');
  await tab.see('Apurado até 06/04/2026', 'O estoque ao fim de cada mês', 'Maria da Conceição', 'De R$ 500 a R$ 2.000');
  await tab.wait('the bars', () => tab.page.$('.recharts-bar-rectangle path'));
  await tab.check('estoque');

  await tab.click('Demonstrativo');
  await tab.choose('Mostrar', 'Só o principal');
  await tab.see('Provisório, até 06/04/2026', 'Total R$ 0,00 R$ 1.608,00 R$ 0,00 R$ 78,75 R$ 157,50 R$ 1.371,75');
  await tab.fill({ Até: '032026' });
  await tab.see('Fechado');
  await tab.check('estoque-demonstrativo');
  const pdf = await tab.download('Abrir o PDF');
  expect((await pdfPages(pdf))[0]).toContain('01/2026 a 03/2026');

  await tab.click('Remissão');
  await tab.see('IPTU 2025, parcela 8 de 8', 'R$ 157,50 de principal');
  await tab.check('estoque-baixas');
});

import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { CASA, LOTE } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const MARKUP = '<img src=x onerror=alert(1)>';

test('a report is filtered, read on screen and downloaded, and a letter asks for its record', async () => {
  const town = await erario.assessed(CASA.replace('Rua São João', MARKUP), LOTE);
  await town.lancar(2024);
  const tab = await browser.open(town, 'admin/relatorios', { as: await town.as('fiscal') });
  await tab.check('relatorios');
  await tab.click('IPTU lançado por zona fiscal');
  await tab.see('3.072,00');
  await tab.choose('Exercício', '2025');
  await tab.click('Ver o resultado');
  await tab.seeNo('3.072,00');
  await tab.see('1.536,00');
  await tab.check('relatorio');
  await town.importar(LOTE.replace('lote', 'outro'));
  await town.lancar(2025);
  await tab.click('Ver o resultado');
  await tab.see('2.166,00');
  await tab.click('Baixar a planilha');
  await tab.see('iptu-por-zona.csv está pronto');

  await tab.click('Tarefas');
  await tab.click('IPTU lançado por zona fiscal, em CSV');
  const planilha = String(await tab.download('iptu-por-zona.csv'));
  expect([planilha.includes('2025;1;Residencial'), planilha.includes('2024;')]).toEqual([true, false]);

  await tab.go('admin/relatorios/declaracao-de-valor-venal');
  await tab.click('Ver o resultado');
  await tab.see('Preencha este campo.');
  await tab.choose('Inscrição', 'casa');
  await tab.choose('Exercício', '2025');
  await tab.click('Ver o resultado');
  await tab.see(`situado em ${MARKUP}`, 'Baixar o PDF');
  await tab.check('documento');
});

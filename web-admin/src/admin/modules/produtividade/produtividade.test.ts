import { comAuto, darCiencia } from '../../../../../test/autos.js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { pdfPages } from '../../../../../test/pdf.js';
import { aderir, pedir, servidor, tipoDeProcesso } from '../../../../../test/processos.js';
import { titular } from '../../../../../test/representacao.js';
import { CASA, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

async function comPedido() {
  const cidade = await erario.town({ plugins: ['muriae'] });
  await cidade.importar(CASA);
  await tipoDeProcesso(cidade);
  const maria = await titular(cidade, MARIA);
  const [ana, eva] = [await servidor(cidade, 'Ana'), await servidor(cidade, 'Eva', { papeis: ['admin'] })];
  const processoId = await pedir(maria, maria.contribuinteId);
  await ana.mutate('assumirProcesso', { processoId });
  return { cidade, maria, ana, eva, processoId };
}

test("a chief enters an auditor's duty days, closes the month, and reads and exports the panel", async () => {
  const { cidade, maria, ana, eva } = await comPedido();
  await darCiencia(cidade, await comAuto(cidade, maria.contribuinteId), '2025-01-15');
  erario.today('2025-02-03');

  const tab = await browser.open(cidade, 'admin/produtividade', { as: eva });
  await tab.see('Nenhum ponto neste mês', 'valores de exemplo');
  await tab.fill({ Mês: '012025' });
  await tab.see('Pontos de 01/2025');
  await tab.click('Lançar pontos');
  await tab.wait('the auditors', async () => (await tab.text('[role=dialog]')).includes('Ana'));
  await tab.choose('Servidor', 'Ana');
  await tab.fill({ 'Quantas vezes': '3', Motivo: 'Escala de janeiro' });
  await tab.check('lancar-pontos');
  await tab.click('Lançar');
  await tab.see('Extrato de Ana', 'Dia de plantão fiscal (3 vezes)');
  await tab.click('Fechar o mês');
  await tab.see('O mês fica com 45 pontos, de 1 servidor');
  await tab.click('Fechar o mês');
  await tab.see('Fechado em 03/02/2025, por Eva');
  await tab.check('produtividade');

  await tab.go('admin/painel-de-gestao');
  await tab.see('Prazos vencidos e a vencer', '22/01/2025', 'R$ 2.300,00', 'Pontos de produtividade');
  await tab.wait('the bars', () => tab.page.$('.recharts-bar-rectangle path'));
  await tab.check('painel');
  await tab.choose('Agrupar por', 'Etapa');
  await tab.see('Troca de titular › Etapa 1');
  expect(await tab.saved('Exportar')).toContain('Troca de titular › Etapa 1;1;1;0');

  const daAna = await browser.open(cidade, 'admin/produtividade?mes=2025-01', { as: ana, phone: true });
  await daAna.see('Eva: Escala de janeiro');
  await daAna.check('produtividade-no-celular');
});

test('staff and the taxpayer download a case, and a lançamento is notified by the DT-e from its page', async () => {
  const { cidade, maria, eva, processoId } = await comPedido();
  const tab = await browser.open(cidade, `admin/processos/${processoId}`, { as: eva });
  expect(await tab.saved('Baixar em PDF')).toMatch(/^%PDF/);
  await tab.click('Imprimir');
  expect(await pdfPages(await tab.download('Etiqueta'))).toEqual([expect.stringContaining('1/2025')]);
  await tab.press('Escape');
  await tab.check('processo-com-impressos');
  const portal = await browser.open(cidade, `processos/${processoId}`, { as: maria });
  expect(await portal.saved('Baixar em PDF')).toMatch(/^%PDF/);

  await cidade.lancar(2025);
  await aderir(maria, maria.contribuinteId);
  await tab.go(`admin/lancamentos/${(await cidade.lancamento('casa')).id}`);
  await tab.click('Notificar pelo DT-e');
  await tab.see('conta da ciência');
  await tab.click('Notificar pelo DT-e');
  await tab.see('Mensagem 1/2025');
});

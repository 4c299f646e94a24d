import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { criarReceita } from '../../../../../test/orgao.js';
import { exportar } from '../../../../../test/tesouraria.js';
import { CASA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('the treasurer enters a transfer, maps the fees, and closes the day with a difference explained', async () => {
  const town = await erario.assessed(CASA);
  await town.pagar((await town.carne('casa'))[0]);

  const tab = await browser.open(town, 'admin/receitas', { as: town });
  await tab.click('Nova receita');
  await tab.fill({ Nome: 'FPM', 'Natureza de receita': '1.7.1.1.51.1.1' });
  await tab.click('Salvar');
  await tab.see('Receita salva.');

  await tab.go('admin/ingressos');
  await tab.click('Novo ingresso');
  await tab.wait('the receita', async () => (await tab.text('option')).includes('FPM'));
  await tab.choose('Receita', 'FPM');
  await tab.fill({ Valor: '1000,00', Documento: 'Aviso 1', Motivo: 'Primeiro decêndio' });
  await tab.see('R$ 1.000,00 entram em FPM');
  await tab.check('ingresso-novo');
  await tab.click('Lançar');
  await tab.see('Ingresso lançado.');
  await tab.check('ingressos');

  await tab.go('admin/plano-de-contas');
  await tab.click('Alterar', { row: 'Tarifas bancárias' });
  await tab.fill({ 'Conta de resultado': '3.3.2.3.1' });
  await tab.click('Salvar');
  await tab.see('Definida');

  await tab.go('admin/fechamento');
  await tab.click('Conferir e fechar');
  await tab.fill({ 'Creditado no extrato': '840,00' }, { row: 'convênio 123456' });
  await tab.fill({ 'Creditado no extrato': '1000,00' }, { row: 'Caixa e contas' });
  await tab.click('Fechar o dia');
  await tab.see('Explique a diferença');
  await tab.check('fechamento-conferir');
  await tab.fill({ Motivo: 'Tarifa da conta' }, { row: 'convênio 123456' });
  await tab.click('Fechar o dia');
  await tab.see('Nada a conferir', 'Diferença no extrato');
  await tab.check('fechamento');

  await tab.go('admin/resumos');
  await tab.see('Fechado até 15/01/2025', 'R$ 1.842,10');
  await tab.check('resumos');
  const { bytes } = await exportar(town, 'RESUMO_PDF', { de: '2025-01-01', ate: '2025-12-31' });
  expect(bytes.toString('latin1', 0, 5)).toBe('%PDF-');

  await tab.go('admin/ingressos');
  await tab.click('Estornar', { row: 'Aviso 1' });
  await tab.see('(Aviso 1), feito em 15/01/2025, deixa de valer');
  await tab.fill({ Motivo: 'Valor errado' });
  await tab.click('Estornar o ingresso');
  await tab.see('foi efetivado', 'Estornado');
});

test('money that arrives during the closing is read again, and the other readings stay', async () => {
  const town = await erario.assessed(CASA);
  const [, primeira, segunda] = await town.carne('casa');
  await town.pagar(primeira);
  const { codigo } = await criarReceita(town, 'Licença');
  const ingresso = { receita: codigo, valor: '50.00', recebidoEm: '2025-01-15', documento: '1', motivo: 'Caixa' };
  await town.mutate('lancarIngresso', ingresso);

  const tab = await browser.open(town, 'admin/fechamento', { as: town });
  await tab.click('Conferir e fechar');
  await tab.fill({ 'Creditado no extrato': '122,25' }, { row: 'convênio 123456' });
  await tab.fill({ 'Creditado no extrato': '50,00' }, { row: 'Caixa e contas' });
  await town.pagar(segunda);
  await tab.click('Fechar o dia');
  await tab.see('Confira de novo', 'R$ 244,50 líquidos');
  await tab.fill({ 'Creditado no extrato': '244,50' }, { row: 'convênio 123456' });
  await tab.click('Fechar o dia');
  await tab.see('15/01/2025 está fechado');
});

test('a filter in the address loses no key, however slow the browser', async () => {
  const town = await erario.town();
  const tab = await browser.open(town, 'admin/pagamentos?de=2025-01-10', { as: town });
  await tab.settle();
  await tab.page.emulateCPUThrottling(6);
  await tab.fill({ Valor: '187,40', 'Pagos de': '20122024' });
  await tab.settle();
  expect([await tab.value('Valor'), await tab.value('Pagos de')]).toEqual(['187,40', '20/12/2024']);
});

import { useBrowser } from '../../../../../test/browser.js';
import { flatLaw } from '../../../../../test/flat-law.js';
import { useInstallation } from '../../../../../test/installation.js';
import { cidadeEndividada, guiasDoParcelamento } from '../../../../../test/parcelamento.js';
import { vigiarParcelamentos } from '../../../../../core/modules/parcelamento/index.js';

const erario = useInstallation();
const browser = useBrowser();
beforeAll(() => erario.app.plugins.add(flatLaw));

test('a fiscal sets up a REFIS, agrees at the counter, offsets a credit, rescinds, undoes that, re-parcels and posts a notice', async () => {
  const { cidade, carne, contribuinteId } = await cidadeEndividada(erario);
  const tab = await browser.open(cidade, 'admin/programas-de-parcelamento', { as: await cidade.as('fiscal') });
  await tab.click('Novo programa');
  await tab.fill({ Nome: 'REFIS 2025', 'Lei que o institui': 'Lei 7/2025', 'Adesão a partir de': '01072025' });
  await tab.click('Em cobrança ordinária');
  await tab.fill({
    Reparcelamentos: '1',
    'Máximo de prestações': '12',
    'Prestação mínima': '30',
    'Entrada no reparcelamento': '20',
    'Multa por atraso': '25',
  });
  await tab.click('Incluir faixa');
  await tab.fill({ 'Até quantas prestações': '6', Multa: '100', Juros: '50' });
  await tab.click('Salvar o programa');
  await tab.see('de 0 a 20 (STF, Tema 816)');
  await tab.check('programa');
  await tab.fill({ 'Multa por atraso': '2' });
  await tab.click('Salvar o programa');
  await tab.see('REFIS 2025 Aberto Lei 7/2025');
  await tab.check('programas');

  await tab.go(`admin/contribuintes/${contribuinteId}`);
  await tab.click('Marcar todos');
  await tab.click('Parcelar');
  await tab.click('Registrar pedido recusado');
  await tab.fill({ 'Motivo da recusa': 'Protocolo 7' });
  await tab.check('pedido-recusado');
  await tab.click('Registrar o pedido');
  await tab.see('Pedido registrado');
  await tab.click('Ver as opções');
  await tab.see('11 × R$ 30,40');
  await tab.check('simulacao');
  await tab.fill({ Prestações: '2' });
  await tab.click('Escolher: 2');
  await tab.click('O contribuinte reconhece');
  await tab.check('aceite');
  await tab.click('Firmar o parcelamento');
  await tab.see('Parcelamento nº 1/2025', 'Em dia');

  const id = new URL(tab.page.url()).pathname.split('/').at(-1);
  erario.today('2025-07-21');
  await cidade.pagar((await guiasDoParcelamento(cidade, id))[0], { ...carne[3], pagoEm: '2025-07-14' });
  await tab.go(`admin/parcelamentos/${id}`);
  await tab.see('R$ 100,00 de crédito');
  await tab.check('parcelamento');
  await tab.click('Rescindir');
  // 50,24 and 100,00 of principal, with their multa and juros.
  await tab.see('voltam a ser cobrados por R$ 167,01');
  await tab.fill({ Motivo: 'A pedido' });
  await tab.check('rescisao');
  await tab.click('Rescindir o parcelamento');
  await tab.see('Rescindido em 21/07/2025');
  await tab.click('Desfazer a rescisão');
  await tab.fill({ Motivo: 'Era outro acordo' });
  await tab.press('Enter');
  await tab.see('Para quitar hoje R$ 151,12');
  await tab.click('Compensar');
  await tab.fill({ Motivo: 'Guia antiga', Fundamento: 'Lei 1/2020' });
  await tab.see('o crédito paga as prestações');
  await tab.click('Compensar o crédito');
  await tab.see('Para quitar hoje R$ 51,12');
  await tab.click('Histórico');
  await tab.see('Desfazimento de rescisão', 'Parcelamento de débitos');
  await tab.check('historico-do-parcelamento');

  await tab.click('Reparcelar');
  await tab.click('Ver as opções');
  await tab.click('Escolher: À vista');
  await tab.click('O contribuinte reconhece');
  await tab.click('Firmar o parcelamento');
  await tab.see('Parcelamento nº 2/2025');
  await tab.click('Parcelamentos');
  await tab.see('Reparcelado');
  await tab.check('lista-de-parcelamentos');
  expect(await tab.saved('Exportar')).toContain('Maria da Conceição;REFIS 2025;10/07/2025;Reparcelado');

  erario.today('2025-11-03');
  await vigiarParcelamentos(cidade.session);
  const balcao = await browser.open(cidade, 'admin/', { as: await cidade.as('atendente') });
  await balcao.see('1 aviso de rescisão a entregar');
  await balcao.click('Ver os parcelamentos');
  await balcao.click('2/2025');
  await balcao.see('ainda não foi entregue');
  await balcao.check('aviso-a-entregar');
  await balcao.click('Registrar a entrega');
  await balcao.fill({ Comprovante: 'Carta registrada 123' });
  await balcao.click('Registrar e contar o prazo');
  await balcao.seeNo('ainda não foi entregue');
});

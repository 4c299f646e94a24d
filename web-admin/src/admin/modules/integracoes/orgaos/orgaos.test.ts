import { useBrowser } from '../../../../../../test/browser.js';
import { useInstallation } from '../../../../../../test/installation.js';
import { criarReceita, sistemaDe } from '../../../../../../test/orgao.js';
import { titular } from '../../../../../../test/representacao.js';
import { CASA, JOAO, MARIA } from '../../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('an órgão is registered, and the slips that it asks for show in its list, at the counter and in the portal', async () => {
  const town = await erario.assessed(CASA);
  await criarReceita(town, 'Licença sanitária');
  const tab = await browser.open(town, 'admin/orgaos', { as: town });
  await tab.click('Novo órgão');
  await tab.fill({
    'Código do órgão': '108',
    Nome: 'Vigilância <b>Sanitária',
    'Código da receita': '1121',
    'Cancelar após (dias)': '30',
  });
  await tab.choose('Entra como', 'Licença sanitária');
  await tab.click('Salvar');
  await tab.see('Use seis dígitos');
  await tab.check('orgao-novo');
  await tab.fill({ 'Código da receita': '112101' });
  await tab.click('Salvar');
  await tab.see('O token do órgão');
  const [tokenAcesso] = /orgao_[0-9a-f]{64}/.exec(await tab.text());
  await tab.click('Já guardei');
  await tab.see('É cancelada 30 dias após o vencimento');
  await tab.check('orgaos');

  const sistema = await sistemaDe(town, { codigoOrgao: '108', tokenAcesso });
  await sistema.pedir();
  const { codigoBarras } = await sistema.pedir({ numeroDocumento: '77', cpfCnpjIE: JOAO, valorTotal: '30,00' });
  await town.pagar({ codigoBarras, valor: '30.00', pagoEm: '2025-01-15' });
  await tab.click('Ver as que pediu');
  await tab.see('111.444.777-35', '1.500,25');
  await tab.check('guias-dos-orgaos');
  await tab.choose('Situação', 'Em aberto');
  await tab.seeNo('111.444.777-35');
  await tab.click('Maria da Conceição');
  await tab.see('Documento 99990', 'Imóvel casa');
  await tab.check('balcao-com-documento');
  await tab.click('Vigilância <b>Sanitária');
  await tab.see('Valor informado por Vigilância <b>Sanitária');
  await tab.check('lancamento-de-documento');

  const maria = await titular(town, MARIA);
  const portal = await browser.open(town, `painel/${maria.contribuinteId}/debitos`, { as: maria });
  await portal.see('Documento 99990', 'Licença sanitária 2025');
  await portal.check('portal-com-documento');
});

import { useBrowser } from '../../../../../../test/browser.js';
import { useInstallation } from '../../../../../../test/installation.js';
import { sistemaDe } from '../../../../../../test/orgao.js';
import { titular } from '../../../../../../test/representacao.js';
import { CASA, JOAO, MARIA } from '../../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('an órgão is registered, and the slips that it asks for show in its list, at the counter and in the portal', async () => {
  const town = await erario.assessed(CASA);
  const tab = await browser.open(town, 'admin/orgaos', { as: town });
  await tab.click('Nova receita');
  await tab.fill({ Nome: 'Licença sanitária', 'Natureza de receita': '11210101' });
  await tab.click('Salvar');
  await tab.see('Receita salva');
  await tab.seeNo('Natureza de receita');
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

  await tab.click('Tributos e receitas');
  await tab.click('Alterar', { row: 'Licença sanitária' });
  await tab.fill({ Nome: 'Alvará sanitário' });
  await tab.click('Salvar');
  await tab.see('Alvará sanitário Taxa 1.1.2.1.01.0.1');
  await tab.check('receitas-proprias');

  const maria = await titular(town, MARIA);
  const portal = await browser.open(town, `painel/${maria.contribuinteId}/debitos`, { as: maria });
  await portal.see('Documento 99990', 'Alvará sanitário 2025');
  await portal.check('portal-com-documento');
});

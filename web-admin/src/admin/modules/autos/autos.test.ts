import { comAuto, darCiencia, DE_OUTUBRO, lerAuto } from '../../../../../test/autos.js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { titular } from '../../../../../test/representacao.js';
import { CASA, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('a taxpayer sees what each item costs and until when, and staff find the auto from its debt and cancel it', async () => {
  erario.today('2026-10-05');
  const cidade = await erario.town();
  await cidade.importar(CASA);
  const auto = await comAuto(cidade, (await cidade.contribuinte(MARIA)).id, DE_OUTUBRO);
  await darCiencia(cidade, auto, '2026-10-05');

  const portal = await browser.open(cidade, `processos/${auto.processoId}`, { as: await titular(cidade, MARIA) });
  await portal.see(
    'Para quitar hoje: R$ 1.250,00',
    'A multa cai 50% até 04/11/2026',
    'Para quitar tudo hoje: R$ 1.350,00',
  );
  await portal.check('auto-no-portal');
  const { papel, itens } = await lerAuto(cidade, auto, 'papel { url } itens { debitos { id } }');
  expect((await cidade.download(papel.url)).subarray(0, 5).toString()).toBe('%PDF-');
  await portal.click('Emitir guia do item 1');
  await portal.seeNo('Para quitar tudo hoje');
  await portal.see('R$ 1.250,00');
  await portal.check('guia-do-auto');

  // Item 1 is 1.000,00 and a fine of 500,00, of which half comes off.
  await portal.click('Meu painel');
  await portal.see('Pague ou impugne até 04/11/2026');
  await portal.check('painel-com-auto');
  await portal.click('Escolher o que pagar');
  await portal.see('A multa cai 50% até 04/11/2026', 'São R$ 250,00 a menos, se você pagar todos');
  await portal.seeNo('de redução da multa');
  await portal.click('Marcar todos');
  await portal.see('2 débitos marcados R$ 1.250,00', 'Já com R$ 250,00 de redução da multa');
  await portal.check('debitos-com-reducao');
  const cabeNaTela = (menu) => menu.scrollWidth <= menu.clientWidth;
  expect(await portal.page.$eval('header nav > div', cabeNaTela)).toBe(true);

  const tab = await browser.open(cidade, `admin/debitos/${itens[0].debitos[1].id}`, { as: cidade });
  await tab.click('Auto nº 1/2026, item 1');
  await tab.see('O que o auto exige', 'Receita omitida');
  await tab.check('auto');
  await tab.click('Cancelar auto');
  await tab.see('Os R$ 1.700,00 deixam de ser devidos');
  await tab.fill({ Motivo: 'Erro no sujeito passivo' });
  await tab.click('Cancelar o auto');
  await tab.see('Cancelado em', 'Sem efeito');

  await tab.go('admin/autos?situacao=CANCELADO&busca=1/2026');
  await tab.see('Maria da Conceição', 'R$ 700,00');
  await tab.check('autos');
});

test('staff add an infraction in the fiscal unit, and give it a later rule', async () => {
  const cidade = await erario.town({ plugins: ['extrema'] });
  const tab = await browser.open(cidade, 'admin/infracoes', { as: cidade });
  await tab.see('Deixar de recolher o ISS retido');
  await tab.click('Nova infração');
  await tab.choose('Espécie', 'Urbana');
  await tab.choose('Cálculo', 'Valor fixo');
  await tab.click('Valores em UFM, e não em reais');
  await tab.fill({
    Nome: 'Faixa sem licença',
    'Fundamento legal': 'Lei 7/2020, art. 3º',
    'Para fatos desde': '01012021',
    Multa: '30',
    'Por unidade de': 'faixa',
  });
  await tab.check('nova-infracao');
  await tab.click('Salvar regra');
  await tab.see('30 UFM por faixa');
  await tab.seeNo('Salvar regra');

  await tab.click('Nova regra', { row: 'Faixa sem licença' });
  await tab.fill({ 'Para fatos desde': '01012025', Multa: '45' });
  await tab.click('Salvar regra');
  await tab.see('45 UFM por faixa', 'Desde 01/01/2025', '30 UFM por faixa');
  await tab.seeNo('Salvar regra');
  await tab.check('infracoes');
});

import { useBrowser } from '../../../../../../test/browser.js';
import { useInstallation } from '../../../../../../test/installation.js';
import { titular } from '../../../../../../test/representacao.js';
import { LOTE, MARIA } from '../../../../../../test/town.js';
import { bloquear, mudarFase } from '../../../../../../core/modules/debitos/index.js';
import { definirRegraDeEncargo } from '../../../../../../core/modules/parametros/index.js';
import { newId } from '../../../../../../core/platform/index.js';

const erario = useInstallation();
const browser = useBrowser();

test('a rule is seen on sample delays before it is saved, and is then ended; an example is withdrawn', async () => {
  const cidade = await erario.town();
  const tab = await browser.open(cidade, 'admin/encargos', { as: await cidade.as('fiscal') });
  await tab.see('Honorários advocatícios de 10%', 'Regra padrão', 'Multa de mora de 0,33% ao dia');
  await tab.click('Nova regra');
  await tab.choose('Encargo', 'Honorários');
  await tab.fill({ Percentual: '25', 'Fundamento legal': 'Lei <b>7</b>/2024' });
  await tab.press('Enter');
  await tab.see('CPC, art. 85, §3º');

  await tab.choose('Encargo', 'Juros');
  await tab.choose('Tributo', 'IPTU');
  await tab.choose('Aplicação', 'Mês ou fração');
  await tab.click('Capitalizado');
  await tab.fill({ Percentual: '2', 'Vale desde': '01012025' });
  await tab.press('Enter');
  await tab.see('Juros de mora de 2% por mês ou fração, com capitalização', 'passam da SELIC', '365 dias');
  await tab.fill({ Motivo: 'Lei de dezembro' });
  await tab.check('encargos-nova-regra');
  await tab.click('Salvar regra');
  await tab.see('Regra padrão', 'Vale para os dias de atraso a partir de 01/01/2025. Base legal: Lei <b>7</b>/2024');
  await tab.check('encargos');

  await tab.click('Encerrar', { row: 'Juros de mora' });
  await tab.fill({ 'Último dia': '30062025' });
  await tab.see('Com a mudança');
  await tab.click('Encerrar regra');
  await tab.see('de 01/01/2025 a 30/06/2025');
  await tab.click('Histórico', { row: 'Juros de mora' });
  await tab.see('Encerramento de regra de encargo', 'Motivo: Lei de dezembro');
  await tab.press('Escape');

  await tab.click('Retirar', { row: 'de 20%' });
  await tab.fill({ Motivo: 'O juiz é quem os fixa' });
  await tab.check('encargos-retirar');
  await tab.click('Retirar regra');
  await tab.seeNo('Honorários advocatícios de 20%');
  await tab.click('Mostrar as regras retiradas');
  await tab.see('Honorários advocatícios de 20%', 'Retirada');
});

test('the counter and the portal say how far each debt has gone, what it costs and how it is paid', async () => {
  const cidade = await erario.assessed(LOTE);
  const ids = (await cidade.debitos('lote')).map(({ id }) => id);
  erario.today('2025-11-20');
  await cidade.act(async (act) => {
    const prender = (quais, causa, processo, ...impede) =>
      bloquear(act, quais, { causa, impede, processo, inicio: act.hoje, vinculoId: newId() });
    const custas = { encargo: 'custas', fase: 'execucao', percentual: '4', base: 'lancado' };
    await definirRegraDeEncargo(act, { ...custas, inicio: act.hoje, fundamento: 'Lei 9' });
    await mudarFase(act, ids.slice(0, 5), 'divida_ativa');
    await mudarFase(act, ids.slice(0, 1), 'execucao');
    await prender(ids.slice(0, 1), 'penhora', 'Execução nº 1/2025', 'certidao_positiva');
    await prender(ids.slice(1, 2), 'cartorio', 'Protesto nº 2/2025', 'guia', 'negociacao');
    await prender(ids.slice(2, 4), 'parcelamento', 'Parcelamento nº 3/2025', 'guia', 'cobranca');
  });
  erario.today('2025-11-25');

  const { id } = await cidade.imovel('lote');
  const tab = await browser.open(cidade, `admin/imoveis/${id}`, { as: cidade });
  await tab.see('Em um parcelamento desde 20/11/2025, em 2 débitos', 'o pagamento é feito lá', 'Honorários', 'Custas');
  await tab.seeNo('Levantar suspensão');
  await tab.click('Marcar todos');
  await tab.see('em 5 débitos');
  await tab.check('balcao-fases');
  const sobra = await tab.page.$eval(
    '[aria-label="Débitos em aberto"]',
    (quadro) => quadro.scrollWidth - quadro.clientWidth,
  );
  expect(sobra).toBe(0);
  await tab.choose('Mostrar', 'Em execução fiscal');
  await tab.seeNo('Parcela 2 de 8');
  // 4% of R$ 78,75.
  expect(await tab.saved('Exportar')).toMatch(
    /Honorários;Custas;Total.*Em execução fiscal, Garantido por penhora;.*;3,15;/s,
  );
  await tab.click('Parcela 1 de 8');
  await tab.see(
    'Quanto custa hoje',
    'R$ 3,15 de custas processuais, porque o débito foi ajuizado',
    'Execução nº 1/2025',
  );
  await tab.see('Custas processuais de 4% sobre o valor lançado, uma só vez, desde 21/11/2025');
  await tab.check('debito');

  const visitante = await browser.open(cidade, 'segunda-via');
  await visitante.fill({ 'Inscrição do imóvel': 'lote', 'CPF ou CNPJ do titular': MARIA });
  await visitante.press('Enter');
  await visitante.see('Pagam-se de outro modo', 'pelas prestações do parcelamento', 'e R$ 3,15 de custas');
  await visitante.seeNo('penhora');
  await visitante.check('segunda-via-fases');

  const maria = await browser.open(cidade, 'painel', { as: await titular(cidade, MARIA) });
  await maria.click('Escolher o que pagar');
  await maria.see('Em execução fiscal', 'Garantido por penhora', 'No cartório', 'e R$ 3,15 de custas');
  await maria.check('painel-fases');

  const liminar = { debitoIds: [ids[1], ...ids.slice(4)], causa: 'TUTELA', processo: '4/2025' };
  await cidade.mutate('suspenderDebitos', liminar);
  const balcao = await browser.open(cidade, `admin/imoveis/${id}`, { as: cidade });
  await balcao.click('Certidão');
  await balcao.see('Ela sairá Positiva com efeito de negativa');
});

import { useBrowser } from '../../../../../test/browser.js';
import { comCertificado, comNotificacoes } from '../../../../../test/divida.js';
import { useInstallation } from '../../../../../test/installation.js';
import { pdfPages } from '../../../../../test/pdf.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

async function emAtraso(dia) {
  const cidade = await erario.assessed(
    CASA,
    LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};João Batista`),
    NESGA,
  );
  await comNotificacoes(cidade);
  erario.today(dia);
  return cidade;
}

test('a fiscal sees the totals, issues, prints and posts the letters, records one that came back, and sees what was paid', async () => {
  const cidade = await emAtraso('2025-07-01');
  const tab = await browser.open(cidade, 'admin/campanhas', { as: await cidade.as('fiscal') });
  await tab.click('Nova campanha');
  await tab.fill({ 'Nome da campanha': 'IPTU 2025', 'Dias para pagar': '3' });
  await tab.click('Ver os totais');
  await tab.see('O prazo para pagar é de 5 a 180 dias.');
  await tab.fill({ 'Dias para pagar': '30', 'Do exercício': '2025' });
  await tab.check('nova-campanha');
  await tab.click('Ver os totais');
  await tab.see('6 débitos', '31/07/2025', 'Não se sabe quem é o devedor');
  await tab.check('previa-da-campanha');

  await tab.click('Emitir 2 avisos');
  await tab.click('Imprimir 2 avisos');
  await tab.see('2 avisos impressos em', 'Imóvel nesga, 1 débito');
  expect(await pdfPages(await tab.download('Volume 1'))).toHaveLength(4);
  await tab.click('Registrar a postagem');
  await tab.click('Registrar a postagem');
  await tab.click('Voltou', { row: 'João' });
  await tab.click('Registrar a devolução');
  await tab.see('Mudou-se, 01/07/2025');

  const { guias } = await cidade.contribuinte(MARIA, 'guias { nodes { valor vencimento codigoBarras } }');
  await cidade.pagar({ ...guias.nodes[0], pagoEm: '2025-07-01' });
  await tab.page.reload();
  await tab.see('1 de 2');
  await tab.check('campanha');
  await tab.click('João Batista');
  await tab.see('Novo aviso de cobrança', 'Mudou-se');
  await tab.check('cobranca-do-contribuinte');
});

test('a procurador sets the days, sees the dry run, switches the pipeline on and runs it', async () => {
  const cidade = await emAtraso('2026-01-15');
  await comCertificado(cidade);
  const tab = await browser.open(cidade, 'admin/regua', { as: await cidade.as('procurador') });
  await tab.click('Alterar os prazos');
  await tab.fill({ Dias: '0', 'Piso por devedor': '900' }, { row: 'Inscrição' });
  await tab.click('Salvar os prazos');
  await tab.see('use de 1 a 1825 dias');
  await tab.fill({ Dias: '30' }, { row: 'Inscrição' });
  await tab.click('Incluir prazos de um tributo');
  await tab.check('prazos-da-regua');
  await tab.click('Salvar os prazos');
  await tab.see('30 dias após o vencimento', 'A partir de R$ 900,00', 'Em geral');

  await tab.click('Simular');
  await tab.see('Simulação de 15/01/2026', 'Seria feito', 'não chega ao piso de R$ 900,00');
  await tab.check('simulacao-da-regua');
  await tab.click('Régua de cobrança');
  await tab.click('Ligar');
  await tab.click('Ligar');
  await tab.see('Próxima passagem em 15/01/2026, às 22h');
  await tab.click('Passar agora');
  await tab.click('Passar agora');
  await tab.see('Passagem de 15/01/2026', 'Imprimir e acompanhar as notificações');
  await tab.click('Régua de cobrança');
  await tab.see('A pedido', 'Última simulação');
  await tab.check('regua');
  expect(new Set((await cidade.debitos('casa', 'fase')).map(({ fase }) => fase))).toEqual(new Set(['DIVIDA_ATIVA']));
});

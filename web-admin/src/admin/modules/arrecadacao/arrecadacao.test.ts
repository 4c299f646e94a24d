import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../../../test/town.js';
import { montarCodigoDeBarras } from '../../../../../core/formats/febraban/index.js';

const erario = useInstallation();
const browser = useBrowser();

const MARKUP = '<img src=x onerror=alert(1)>';
const ALHEIO = montarCodigoDeBarras({ valor: 100n, emissor: '9999', campoLivre: '7'.repeat(25) });

async function comRetorno() {
  const town = await erario.assessed(CASA, LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};${MARKUP}`));
  const [casa, lote] = [await town.carne('casa'), await town.carne('lote')];
  const arquivo = town.retorno(
    casa[0],
    { ...lote[1], valor: '16.79', pagoEm: '2025-04-30' },
    { ...lote[3], valor: '80.00' },
    casa[2],
    { codigoBarras: ALHEIO, valor: '78.75', pagoEm: '2025-05-08' },
    { ...lote[4], valor: '79.01', pagoEm: '2025-07-11' },
  );
  erario.today('2025-07-15');
  return { town, arquivo, tesouraria: await town.as('tesouraria') };
}

test('a return tells the fate of each line, a repeated one changes nothing, and a wrong one is refused', async () => {
  const { town, arquivo, tesouraria } = await comRetorno();
  const tab = await browser.open(town, 'admin/retornos', { as: tesouraria });
  await tab.see('Nenhum retorno recebido');
  await tab.check('retornos-vazio');
  await tab.attach('Escolha os arquivos', 'banco.ret', arquivo);
  await tab.see('6 pagamentos novos', 'Não identificado R$ 78,75');
  await tab.attach('Escolha os arquivos', 'cortado.ret', arquivo.subarray(0, 456));
  await tab.see('cortado.ret foi recusado, e nada dele foi baixado');
  await tab.attach('Escolha os arquivos', 'de novo.ret', arquivo);
  await tab.see('Este arquivo já tinha sido baixado: 6 pagamentos repetidos');
  await tab.check('retornos');

  await tab.click('Ver linha a linha', { row: 'de novo.ret' });
  await tab.see('Repetido Já tinha sido baixado (pago a menor). Nada mudou.');
  await tab.page.goBack();
  await tab.click('Ver linha a linha', { row: 'banco.ret' });
  await tab.see(
    'Quitou Com R$ 135,90 de desconto.',
    'Pago a menor 20 dias de atraso. Ficaram R$ 63,00 em aberto',
    'Pago a maior Sobraram R$ 1,25',
    'Virou crédito O débito já estava pago',
    'Não identificado O que o banco informou não confere com nenhuma guia',
    'Quitou com atraso 1 dia de atraso. Com R$ 0,26 de acréscimos.',
    MARKUP,
  );
  await tab.check('retorno');
  await tab.click('Pago a menor: 1');
  await tab.see('1 a 1 de 1');

  await tab.click('Início');
  await tab.see('R$ 78,75 entraram sem identificação');
  await tab.seeNo('parou com erro');
  await town.baixar(town.retorno((await town.carne('lote'))[1]).subarray(0, 200));
  await tab.page.reload();
  await tab.see('Uma tarefa parou com erro');
  await tab.check('inicio-tesouraria');
});

test('unidentified money is identified, reversed and restored, each after showing its effect', async () => {
  const { town, arquivo, tesouraria } = await comRetorno();
  await town.baixar(arquivo);
  const tab = await browser.open(town, 'admin/pagamentos', { as: tesouraria });
  await tab.see('1 a 6 de 6');
  await tab.check('pagamentos');
  await tab.click('Identificar 1 pagamento');
  await tab.see('1 a 1 de 1');
  await tab.click('08/05/2025');
  await tab.click('Identificar');
  await tab.see('Guias em aberto do mesmo valor');
  await tab.fill({ 'Nº da guia': 'lote' });
  await tab.see('Guias encontradas');
  await tab.click(
    `Nº ${(await town.query('{ imovel(inscricao: "lote") { guias { nodes { numero } } } }')).imovel.guias.nodes.at(-3).numero}`,
  );
  await tab.see('R$ 78,75 saem do não identificado', '10/05/2025 R$ 78,75 R$ 0,00');
  await tab.fill({ Motivo: 'Trouxe o comprovante' });
  await tab.check('pagamento-identificar');
  expect((await town.saldos('lote'))[1]).toBe('78.75');
  await tab.click('Identificar o pagamento');
  await tab.see('Pago no prazo', MARKUP, 'Motivo: Trouxe o comprovante');
  await tab.check('pagamento');
  expect((await town.saldos('lote'))[1]).toBe('0.00');

  await tab.click('Estornar');
  await tab.see('R$ 78,75 deixam de abater débitos', 'R$ 0,00 R$ 78,75');
  await tab.fill({ Motivo: 'Cheque devolvido' });
  await tab.check('pagamento-estornar');
  await tab.click('Estornar o pagamento');
  await tab.see('Motivo: Cheque devolvido');
  expect((await town.saldos('lote'))[1]).toBe('78.75');

  await tab.click('Desfazer o estorno');
  await tab.see('volta a valer', 'R$ 78,75 R$ 0,00');
  await tab.fill({ Motivo: 'Engano' });
  await tab.click('Restabelecer o pagamento');
  await tab.see('Pago no prazo');
  expect((await town.saldos('lote'))[1]).toBe('0.00');

  const balcao = await browser.open(town, tab.page.url().slice(town.address.length + 1), {
    as: await town.as('atendente'),
  });
  await balcao.see('Pagamento de R$ 78,75');
  await balcao.seeNo('Estornar');
  await balcao.click('Início');
  await balcao.see('Procurar um pagamento');
  await balcao.seeNo('Precisa de atenção');
  await balcao.check('inicio-atendente');
});

test('a manual payment, the doubt that it raises, and the credit that is left are worked to the end', async () => {
  const town = await erario.assessed(CASA, LOTE);
  const lote = await town.carne('lote');
  erario.today('2025-05-20');
  const tab = await browser.open(town, `admin/guias/${lote[1].id}`, { as: await town.as('tesouraria') });
  await tab.click('Baixa manual');
  await tab.fill({ 'Pago em': '30042025', 'Valor pago': '83,95', Motivo: 'Trouxe o comprovante' });
  await tab.choose('Onde o dinheiro entrou', 'Caixa do município');
  await tab.see('Devido em 30/04/2025 R$ 83,95', 'no caixa do município');
  await tab.check('baixa-manual');
  await tab.click('Dar baixa');
  await tab.see('foi efetivado');

  await town.pagar(
    { ...lote[1], valor: '83.95', pagoEm: '2025-04-29' },
    { codigoBarras: ALHEIO, valor: '12.00', pagoEm: '2025-05-08' },
  );
  await tab.go('admin/');
  await tab.click('Decidir 1 dúvida');
  await tab.see('Registro manual', 'Arquivo do banco');
  await tab.check('duvidas');
  await tab.click('São dois pagamentos');
  await tab.see('viram crédito do contribuinte');
  await tab.fill({ Motivo: 'Consta duas vezes no extrato' });
  await tab.click('Contar os dois');
  await tab.see('Nenhuma dúvida a decidir');

  await tab.click('Não identificados');
  await tab.see('R$ 12,00');
  await tab.check('nao-identificados');
  await tab.click('É receita');
  await tab.choose('Receita', (await town.query('{ receitas { nome } }')).receitas[0].nome);
  await tab.fill({ Motivo: 'Depósito avulso' });
  await tab.click('Classificar como receita');
  await tab.see('Todo o dinheiro está identificado');

  await tab.click('Créditos');
  await tab.see('Maria da Conceição R$ 84,21');
  await tab.check('creditos');
  await tab.click('Restituir');
  await tab.fill({ Valor: '20', Motivo: 'Requereu' });
  await tab.see('R$ 20,00 do crédito de Maria da Conceição são devolvidos');
  await tab.check('restituir');
  await tab.click('Registrar a restituição');
  await tab.see('Maria da Conceição R$ 64,21');

  await tab.go(`admin/contribuintes/${(await town.contribuinte(MARIA)).id}?aba=credito`);
  await tab.click('Compensar');
  await tab.see('R$ 64,21 do crédito de Maria da Conceição pagam débitos');
  await tab.fill({ Motivo: 'Requereu', 'Fundamento legal': 'Lei 1/2020' });
  await tab.check('compensar');
  await tab.click('Compensar o crédito');
  await tab.seeNo('O município deve');
  await tab.check('credito-do-contribuinte');
  await tab.click('Sobra do pagamento de 30/04/2025');
  // The oldest credit went first: the R$ 0,26 that the bank's payment, a day earlier, left over.
  await tab.see('Registro manual', 'R$ 19,74 foram restituídos', 'Compensação nº 3');
  await tab.check('pagamento-usado');
  expect(await town.razao()).toMatchObject({ recebido: '179.90', creditos: '0.00', naoIdentificado: '0.00' });
});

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
    'Não identificado O código pago não é de nenhuma guia',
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
  await tab.see('R$ 78,75 passam a abater débitos');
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

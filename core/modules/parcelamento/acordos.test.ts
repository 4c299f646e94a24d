import { ajustar, desfazer } from '../../../test/ajustes.js';
import { comEndereco, convenioDeBoleto, responderAosBoletos } from '../../../test/boletos.js';
import { refusal } from '../../../test/client.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import {
  cidadeComAcordo,
  cidadeEndividada,
  comParcelamento,
  guiasDoParcelamento,
  lerParcelamento,
} from '../../../test/parcelamento.js';
import { pdfPages } from '../../../test/pdf.js';
import { LOTE, MARIA } from '../../../test/town.js';

const erario = useInstallation();
beforeAll(() => erario.app.plugins.add(flatLaw));

const GUIA = 'guia { id titulo valor vencimento codigoBarras pdf }';
const situacoes = async (ler) => (await ler('prestacoes { situacao }')).prestacoes.map(({ situacao }) => situacao);
const pagamentosDe = async (cidade) =>
  (await cidade.query('{ pagamentos { nodes { id } } }')).pagamentos.nodes.toReversed();
const estornar = (cidade, { id }) => ajustar(cidade, 'estornarPagamento', { pagamentoId: id });

test.each(['mais_antigo', 'proporcional'])(
  'paid in full, by %s, an agreement settles its debts and posts all its discounts',
  async (imputacao) => {
    const { cidade, guias, ler } = await cidadeComAcordo(erario, { imputacao });
    expect(guias.map(({ valor }) => valor)).toEqual(['100.75', '100.75', '100.75']);
    erario.today('2025-11-01');
    expect(await cidade.pagar(guias[2], guias[0])).toMatchObject({ aplicado: '201.50', credito: '0.00' });
    expect(await ler('situacao pago proximoVencimento')).toEqual({
      situacao: 'EM_ATRASO',
      pago: '201.50',
      proximoVencimento: '2025-09-11',
    });
    await cidade.pagar(guias[1]);
    expect(await cidade.razao()).toMatchObject({
      lancado: '334.50',
      perdoado: '32.25',
      recebido: '302.25',
      aReceber: '0.00',
    });
    expect(await ler('situacao quitadoEm pdf')).toEqual({ situacao: 'QUITADO', quitadoEm: '2025-11-01', pdf: null });

    // Of 30,00 of multa and 4,50 of juros, only half the juros were paid.
    const { exercicioDoIptu, pagamentos } = await cidade.query(`{
      exercicioDoIptu(exercicio: 2025) { posicao { lancado acrescimos dispensado recebido aReceber } }
      pagamentos { nodes { acrescimos } } }`);
    expect(exercicioDoIptu.posicao).toEqual({
      lancado: '300.00',
      acrescimos: '34.50',
      dispensado: '32.25',
      recebido: '302.25',
      aReceber: '0.00',
    });
    expect(pagamentos.nodes.reduce((soma, { acrescimos }) => soma + Number(acrescimos.replace('.', '')), 0)).toBe(225);
  },
);

test('CTN 151, VI and 206: the first payment suspends collection, and gives the certidão the effect of a negativa, unless it is reversed', async () => {
  const { cidade, id, guias, debitoIds } = await cidadeComAcordo(erario, { suspendeDesde: 'primeiro_pagamento' });
  const certidao = async () => (await cidade.mutate('emitirCertidao', { cpfCnpj: MARIA }, 'certidao { tipo }')).tipo;
  expect(await certidao()).toBe('POSITIVA');
  erario.today('2025-08-12');
  await cidade.pagar(guias[0]);
  expect(await certidao()).toBe('POSITIVA_COM_EFEITO_DE_NEGATIVA');

  const [pagamento] = await pagamentosDe(cidade);
  const estorno = await estornar(cidade, pagamento);
  expect(await certidao()).toBe('POSITIVA');
  await desfazer(cidade, estorno);
  expect(await certidao()).toBe('POSITIVA_COM_EFEITO_DE_NEGATIVA');

  for (const ato of ['rescindirParcelamento', 'desfazerRescisaoDoParcelamento'])
    await cidade.mutate(ato, { parcelamentoId: id, motivo: 'Engano' });
  expect(await certidao()).toBe('POSITIVA_COM_EFEITO_DE_NEGATIVA');
  await estornar(cidade, pagamento);
  expect(await certidao()).toBe('POSITIVA');
  await expect(cidade.mutate('emitirGuia', { debitoIds })).rejects.toMatchObject(refusal('OPERACAO_RECUSADA'));
});

test('an old guia paid during the agreement, and an instalment paid twice, are credit that can pay the next instalments', async () => {
  const { cidade, carne, guias, ler, contribuinteId, debitoIds } = await cidadeComAcordo(erario);
  expect((await cidade.query(`{ guia(id: "${carne[1].id}") { situacao } }`)).guia.situacao).toBe('SEM_EFEITO');
  erario.today('2025-09-01');
  const baixa = await cidade.pagar({ ...carne[1], pagoEm: '2025-07-11' }, guias[0], guias[0]);
  expect(baixa).toMatchObject({ aplicado: '100.75', credito: '200.75' });

  const ajuste = await ajustar(cidade, 'compensarCredito', { contribuinteId, debitoIds: [debitoIds[2]] });
  expect(ajuste).toMatchObject({
    valor: '200.75',
    efeito: expect.arrayContaining(['Prestações em aberto: 2 antes, e 1 depois.']),
  });
  expect(await ler('pago saldo')).toEqual({ pago: '301.50', saldo: '0.75' });
  await cidade.pagar({ ...guias[2], valor: '0.75', pagoEm: '2025-09-01' });
  expect(await cidade.razao()).toMatchObject({ perdoado: '32.25', aReceber: '0.00', creditos: '0.00' });
  expect((await ler('situacao')).situacao).toBe('QUITADO');

  await desfazer(cidade, ajuste);
  expect(await ler('situacao saldo')).toEqual({ situacao: 'EM_DIA', saldo: '200.75' });
});

test('a late instalment bears its own multa, a short one leaves its rest, and the second copy asks just that', async () => {
  const { cidade, guias } = await cidadeComAcordo(erario);
  const segundaVia = ({ id }) => cidade.mutate('emitirSegundaVia', { guiaId: id }, GUIA);
  erario.today('2025-09-01');
  expect((await segundaVia(guias[1])).id).toBe(guias[1].id);
  const atualizada = await segundaVia(guias[0]);
  expect(atualizada).toMatchObject({ titulo: 'Prestação 1', valor: '102.77', vencimento: '2025-09-01' });
  expect((await segundaVia(guias[0])).id).toBe(atualizada.id);
  expect((await pdfPages(await cidade.download(atualizada.pdf)))[0]).toContain('Parcelamento nº 1/2025: prestação 1.');

  // 100,75 and 2% are 102,77, so the face value leaves 1,98 of the instalment, which costs 2,02.
  await cidade.pagar({ ...guias[0], pagoEm: '2025-08-20' });
  const resto = await segundaVia(guias[0]);
  expect(resto.valor).toBe('2.02');
  await ajustar(cidade, 'registrarBaixaManual', { guiaId: resto.id, valor: '2.02', pagoEm: '2025-09-01' });
  await expect(segundaVia(guias[0])).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'já foram pagas'));
});

test('paying ahead sheds the interest of the whole months still to run, and paying off ends the agreement', async () => {
  const { cidade, id, guias, ler } = await cidadeComAcordo(erario, { jurosAoMes: '1', capitalizados: true });
  // 302,25 ÷ (1 + 1,01⁻¹ + 1,01⁻²). The second has 1,00 of interest, and the third 2,00.
  expect(guias.map(({ valor }) => valor)).toEqual(['101.75', '101.75', '101.75']);
  expect((await ler('saldo')).saldo).toBe('302.25');
  erario.today('2025-08-12');
  await cidade.pagar(guias[0]);
  const guiaDe = (prestacoes) =>
    cidade.mutate('emitirGuiaDoParcelamento', { parcelamentoId: id, prestacoes, vencimento: '2025-08-12' }, GUIA);
  await expect(guiaDe([1])).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'A prestação 1 já foi paga'));
  await expect(guiaDe([4])).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'não tem a prestação 4'));
  expect((await guiaDe([3])).valor).toBe('100.75');
  const quitacao = await guiaDe(undefined);
  expect(quitacao).toMatchObject({ titulo: 'Várias prestações', valor: '202.50' });
  expect(await cidade.pagar(quitacao)).toMatchObject({ aplicado: '202.50', credito: '0.00' });
  expect(await ler('situacao pago')).toEqual({ situacao: 'QUITADO', pago: '304.25' });
  expect((await guiasDoParcelamento(cidade, id))[2].situacao).toBe('SEM_EFEITO');
});

test('a payment made before the agreement and reported after it counts, and the instalments shrink', async () => {
  const { cidade, carne, guias, ler } = await cidadeComAcordo(erario);
  erario.today('2025-11-01');
  await cidade.pagar(carne[3]);
  expect(await cidade.pagar(...guias)).toMatchObject({ aplicado: '201.75', credito: '100.50' });
  expect((await ler('quitadoEm')).quitadoEm).toBe('2025-11-01');
});

test('an old guia paid on the day of the payoff is credit and costs no discount, however soon the payoff is reported', async () => {
  const { cidade, carne, guias, ler } = await cidadeComAcordo(erario, {}, 1);
  erario.today('2025-07-21');
  await cidade.pagar({ ...guias[0], pagoEm: '2025-07-21' });
  erario.today('2025-07-22');
  expect(await cidade.pagar({ ...carne[1], pagoEm: '2025-07-21' })).toMatchObject({
    aplicado: '0.00',
    credito: '100.00',
  });
  expect(await ler('situacao pago')).toEqual({ situacao: 'QUITADO', pago: '302.25' });
});

test('two payments that arrive together, on different debts, pay the agreement off', async () => {
  const { cidade, guias, ler } = await cidadeComAcordo(erario, { faixas: [{ ate: 3, multa: '100', juros: '100' }] });
  erario.today('2025-11-01');
  const baixar = ({ id, valor, vencimento }) =>
    ajustar(cidade, 'registrarBaixaManual', { guiaId: id, valor, pagoEm: vencimento });
  await Promise.all(guias.map(baixar));
  expect((await ler('situacao')).situacao).toBe('QUITADO');
});

test('a reversal opens a paid-off agreement again, unless its debts have gone into another', async () => {
  const { cidade, carne, debitoIds } = await cidadeEndividada(erario);
  await cidade.pagar({ ...carne[1], valor: '50.00' });
  const { id, guias } = await comParcelamento(cidade, debitoIds, { prestacoes: 1 });
  const ler = (selection) => lerParcelamento(cidade, id, selection);
  erario.today('2025-08-20');
  await cidade.pagar(guias[0]);
  const [antigo, doAcordo] = await pagamentosDe(cidade);
  const estorno = await estornar(cidade, doAcordo);
  expect(await situacoes(ler)).toEqual(['VENCIDA']);
  await expect(cidade.mutate('emitirGuia', { debitoIds })).rejects.toMatchObject(refusal('OPERACAO_RECUSADA'));

  await desfazer(cidade, estorno);
  await estornar(cidade, antigo);
  expect([await situacoes(ler), await cidade.saldos('lote')]).toEqual([['PAGA'], ['50.00', '0.00', '0.00']]);
  const outro = await comParcelamento(cidade, [debitoIds[0]], { programa: { reparcelamentos: 1 } });
  await estornar(cidade, doAcordo);
  expect(await ler('situacao causaDaRescisao')).toEqual({ situacao: 'RESCINDIDO', causaDaRescisao: 'ESTORNO' });
  expect(await lerParcelamento(cidade, outro.id, 'situacao')).toEqual({ situacao: 'EM_DIA' });
  expect(await cidade.saldos('lote')).toEqual(['100.00', '100.00', '100.00']);
});

test('CTN 165: a tax that is revised down after the agreement is paid keeps its discounts, and the excess is credit', async () => {
  const { cidade, guias, ler } = await cidadeComAcordo(erario);
  const revisar = async () => ajustar(cidade, 'revisarIptu', { lancamentoId: (await cidade.lancamento('lote')).id });
  await cidade.importar(LOTE.replace(';100;', ';150;'));
  await expect(revisar()).rejects.toMatchObject(refusal('OPERACAO_RECUSADA'));
  erario.today('2025-11-01');
  await cidade.pagar(...guias);
  await revisar();
  // Half of each: 50,50 + 50,38 + 50,25.
  expect(await cidade.razao()).toMatchObject({ aReceber: '0.00', creditos: '151.12' });
  expect((await ler('situacao')).situacao).toBe('QUITADO');
});

test('the carnê waits for the bank, and a boleto whose instalment was paid another way is withdrawn', async () => {
  const { cidade, debitoIds } = await cidadeEndividada(erario);
  await comEndereco(cidade, MARIA);
  await convenioDeBoleto(cidade);
  const { id } = await comParcelamento(cidade, debitoIds, { programa: { imputacao: 'proporcional' } });
  const { pdf } = await lerParcelamento(cidade, id, 'pdf');
  await expect(cidade.download(pdf)).rejects.toThrow('O banco ainda não registrou o boleto');
  await responderAosBoletos(cidade, 'CEP inválido');
  const { boletos } = await cidade.query('{ boletos { nodes { id } } }');
  await cidade.mutate('reenviarBoletos', { ids: boletos.nodes.map((boleto) => boleto.id) });
  await responderAosBoletos(cidade);
  expect((await pdfPages(await cidade.download(pdf))).join(' ')).toContain('Prestação 3');

  const adiantada = await cidade.mutate(
    'emitirGuiaDoParcelamento',
    { parcelamentoId: id, prestacoes: [2, 3], vencimento: '2025-07-10' },
    GUIA,
  );
  await ajustar(cidade, 'registrarBaixaManual', { guiaId: adiantada.id, valor: '201.50', pagoEm: '2025-07-10' });
  const guias = await guiasDoParcelamento(cidade, id);
  expect(guias.map(({ codigoBarras }) => codigoBarras !== null)).toEqual([true, false, false, false]);
  expect((await pdfPages(await cidade.download(pdf))).join(' ')).not.toContain('Prestação 3');
});

import { parse } from 'csv-parse/sync';
import { BENEFICIARIO, comEndereco, convenioDeBoleto, responderAosBoletos } from '../../../test/boletos.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages, scanPdf } from '../../../test/pdf.js';
import { consultar } from '../../../test/portal.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { emitirBoletos } from '../../demo/boletos.js';
import { lerBoleto } from '../../formats/boleto/index.js';
import { montarBrCode } from '../../formats/pix/index.js';
import { lerDinheiro } from '../../kernel/index.js';
import { estornarPagamento, receberPagamentos } from '../arrecadacao/index.js';
import { aceitarCobrancas, gravarCobrancas, marcarComoEnviadas, novaCobranca, rejeitarCobrancas } from './index.js';

const erario = useInstallation();

const ARRECADACAO = { banco: '104', numero: '9', emissor: '1234' };
const GUIA =
  'id numero valor vencimento situacao motivoDaRecusa codigoBarras linhaDigitavel pdf cobrancas { id tipo etapa estado nossoNumero }';

async function comBoletos(...linhas) {
  const cidade = await erario.assessed(...linhas);
  await comEndereco(cidade, MARIA);
  await convenioDeBoleto(cidade);
  return cidade;
}

const ler = async (cidade, { id }) => (await cidade.query(`{ guia(id: "${id}") { ${GUIA} } }`)).guia;
const etapasDe = async (cidade, guia) => (await ler(cidade, guia)).cobrancas.map(({ etapa }) => etapa);
const etapas = async (cidade) =>
  (await cidade.query('{ boletos(first: 100) { nodes { etapa } } }')).boletos.nodes.map(({ etapa }) => etapa).reverse();

async function emitir(cidade, inscricao = 'casa', parcela = 0, extra = {}) {
  const { id } = (await cidade.debitos(inscricao))[parcela];
  return cidade.mutate('emitirGuia', { debitoIds: [id], ...extra }, `guia { ${GUIA} }`);
}

/** As the bank's API would report it. */
async function pagar(cidade, guia, cobranca = -1) {
  const { id: guiaId, valor, cobrancas } = await ler(cidade, guia);
  const { convenios } = await cidade.query('{ convenios { id emite } }');
  const informe = {
    ...{
      origem: 'api',
      chave: guiaId,
      referencia: guiaId,
      canal: '3',
      pagoEm: '2025-01-15',
      valor: lerDinheiro(valor),
    },
    ...{ guiaId, cobrancaId: cobrancas.at(cobranca).id, convenioId: convenios.find(({ emite }) => emite).id },
  };
  return (await cidade.act((act) => receberPagamentos(act, [informe])))[0].pagamento.id;
}

describe('a convênio', () => {
  test('of any modalidade has a name, takes only its own fields, and issues only if it can', async () => {
    const cidade = await erario.town();
    const debito = { modalidade: 'DEBITO_AUTOMATICO', banco: '001', numero: '123456' };
    expect(await cidade.mutate('salvarConvenio', debito, 'convenio { nome emite }')).toEqual({
      nome: 'Débito automático – Banco do Brasil',
      emite: false,
    });
    await expect(cidade.mutate('salvarConvenio', { ...debito, emite: true })).rejects.toMatchObject({ campo: 'emite' });
    await expect(cidade.mutate('salvarConvenio', { ...debito, modalidade: 'BOLETO' })).rejects.toMatchObject({
      campo: 'boleto',
    });
    const beneficiario = { ...BENEFICIARIO, cnpj: MARIA };
    await expect(convenioDeBoleto(cidade, '001', { boleto: { beneficiario } })).rejects.toMatchObject({
      campo: 'cnpj',
    });
    expect(await convenioDeBoleto(cidade, '341', { nome: 'Itaú do IPTU' })).toMatchObject({
      nome: 'Itaú do IPTU',
      numero: '432198765',
    });
  });

  test("goes on from another system's nosso número, never repeats one, and keeps its account while boletos are open", async () => {
    const cidade = await comBoletos(CASA);
    await convenioDeBoleto(cidade, '001', { boleto: { proximoNossoNumero: '5000' } });
    const guias = await Promise.all([0, 1, 2].map((parcela) => emitir(cidade, 'casa', parcela)));
    expect(guias.map(({ cobrancas }) => cobrancas[0].nossoNumero).sort()).toEqual([
      '76543210000005000',
      '76543210000005001',
      '76543210000005002',
    ]);
    await expect(convenioDeBoleto(cidade, '001', { boleto: { proximoNossoNumero: '5002' } })).rejects.toThrow(
      'Use 5003 ou mais',
    );
    await expect(convenioDeBoleto(cidade, '001', { boleto: { conta: '111' } })).rejects.toThrow('em aberto (3)');

    await responderAosBoletos(cidade, 'Conta inválida.');
    await convenioDeBoleto(cidade, '001', { boleto: { conta: '111' } });
    expect(await cidade.mutate('reenviarOsBoletosRecusados', undefined, 'reenviados')).toBe(3);
    expect(await etapas(cidade)).toEqual([...Array(3).fill('BAIXADO'), ...Array(3).fill('A_ENVIAR')]);
  });
});

test('a boleto is handed out by no means until the bank accepts it, and by all from then on', async () => {
  const cidade = await comBoletos(CASA);
  const guia = await emitir(cidade);
  const portal = await consultar(cidade, 'casa');
  const escolha = { debitoIds: [(await portal.ids())[0]] };
  const envio = { guiaId: guia.id, email: 'maria@exemplo.com.br' };
  expect(guia).toMatchObject({ situacao: 'AGUARDANDO_BANCO', codigoBarras: null, linhaDigitavel: null });
  const consultada = await portal.guia(escolha);
  expect(consultada).toMatchObject({ numero: guia.numero, situacao: 'AGUARDANDO_BANCO', linhaDigitavel: null });
  for (const pdf of [guia.pdf, consultada.pdf])
    expect(await (await cidade.fetch(pdf)).text()).toContain('ainda não registrou');
  await expect(cidade.mutate('enviarGuia', envio)).rejects.toThrow('ainda não registrou');

  const pagina = portal.seguir(guia);
  await until(() => pagina.values.length === 1);
  await responderAosBoletos(cidade);
  await until(() => pagina.values.length === 2);
  expect(pagina.values).toEqual([{ situacao: 'AGUARDANDO_BANCO' }, { situacao: 'A_VENCER' }]);
  await pagina.close();

  // 10 April 2025 is 47 days after the factor began again at 1000.
  const { codigoBarras, linhaDigitavel } = await ler(cidade, guia);
  expect(lerBoleto(linhaDigitavel)).toMatchObject({
    codigoBarras,
    banco: '001',
    fator: 1047,
    valor: 12225n,
    nossoNumero: '76543210000000001',
  });
  // The ficha keeps the address that the bank was told.
  await comEndereco(cidade, MARIA, '68040000');
  const pdf = await cidade.download(guia.pdf);
  expect(await scanPdf(pdf)).toEqual([codigoBarras]);
  expect((await pdfPages(pdf))[0]).toMatch(
    /Ficha de Compensação.*001-9.*11\.222\.333\/0001-81.*529\.982\.247-25.*Rua São João, 10 · Centro · 68005-000/,
  );
  expect((await pdfPages(await cidade.visitor.download(consultada.pdf))).join()).not.toMatch(/982|Conceição|João, 10/);

  const achada = await cidade.query(`{
    guia(codigoBarras: "${linhaDigitavel}") { id }
    buscar(texto: "${codigoBarras}") { grupos { achados { registroId } } }
    verificarDocumento(codigo: "${linhaDigitavel}") { veredito }
  }`);
  expect(achada).toEqual({
    guia: { id: guia.id },
    buscar: { grupos: [{ achados: [{ registroId: guia.id }] }] },
    verificarDocumento: { veredito: 'VALIDO' },
  });
  expect(await (await consultar(cidade, 'casa', { linhaDigitavel })).ids()).toHaveLength(8);
  expect(await cidade.violations()).toEqual([]);
});

test("the bank's reason for a refusal is for staff alone", async () => {
  const cidade = await comBoletos(CASA);
  const portal = await consultar(cidade, 'casa');
  const guia = await emitir(cidade);
  const { pdf } = await portal.guia({ debitoIds: [(await portal.ids())[0]] });
  await responderAosBoletos(cidade, `CPF ${MARIA} inválido.`);
  const resposta = await (await cidade.visitor.fetch(pdf)).text();
  expect(resposta).toContain('O banco recusou o boleto');
  expect(resposta).not.toContain(MARIA);
  expect((await ler(cidade, guia)).motivoDaRecusa).toContain(MARIA);
});

test('the ficha names the kind of título that its remessa registers', async () => {
  const cidade = await comBoletos(CASA);
  for (const [banco, boleto, especie] of [
    ['001', { leiaute: 'CNAB240' }, 'OU'],
    ['001', { leiaute: 'CNAB400' }, 'RC'],
    ['033', {}, 'RC'],
  ]) {
    await convenioDeBoleto(cidade, banco, { boleto });
    const { pdf } = await emitir(cidade);
    await responderAosBoletos(cidade);
    expect((await pdfPages(await cidade.download(pdf))).join().match(/\b(OU|RC)\b/g)).toEqual([especie]);
  }
});

test('a boleto that gave way to another is never shown again, even if it is paid', async () => {
  const cidade = await comBoletos(CASA);
  const guia = await emitir(cidade);
  await responderAosBoletos(cidade);
  await cidade.mutate('baixarBoleto', { id: guia.cobrancas[0].id, motivo: 'Endereço errado' }, 'boleto { id }');
  await cidade.mutate('emitirSegundaVia', { guiaId: guia.id }, 'guia { id }');
  await pagar(cidade, guia, 0);
  expect(await etapasDe(cidade, guia)).toEqual(['PAGO', 'BAIXADO']);
  expect(await ler(cidade, guia)).toMatchObject({ situacao: 'PAGA', codigoBarras: null });
});

test('a payer whom the bank would not take is named, or gets an arrecadação guia if the town has such a convênio', async () => {
  const cidade = await comBoletos(CASA, LOTE.replace(MARIA, JOAO).replace('Maria da Conceição', 'João'), NESGA);
  await expect(emitir(cidade, 'lote')).rejects.toThrow('João não tem endereço com CEP');
  await expect(emitir(cidade, 'nesga')).rejects.toThrow('não se sabe quem é o titular');
  const { ocorrencias } = await cidade.imprimir(2025);
  expect(ocorrencias.map(({ referencia }) => referencia).sort()).toEqual(['lote', 'nesga']);

  await cidade.mutate('salvarConvenio', ARRECADACAO);
  expect(await emitir(cidade, 'lote')).toMatchObject({
    situacao: 'A_VENCER',
    codigoBarras: expect.stringMatching(/^816/),
  });
  expect((await emitir(cidade)).situacao).toBe('AGUARDANDO_BANCO');
});

test("the year's carnês are issued, registered, and only then printed and notified", async () => {
  const cidade = await comBoletos(CASA);
  const imprimir = async () => {
    const tarefa = await cidade.run(
      'emitirCarnes',
      { exercicio: 2025 },
      'carnes { carnes aguardandoBanco recusadosPeloBanco }',
    );
    return {
      ...tarefa,
      guias: parse(await cidade.download(tarefa.arquivos['guias.csv']), { delimiter: ';', columns: true }),
    };
  };
  const lancamento = () => cidade.lancamento('casa', 'notificacao { meio } carne { id pdf impedimento }');
  expect(await imprimir()).toMatchObject({ carnes: { carnes: 0, aguardandoBanco: 1 }, guias: [] });
  const antes = await lancamento();
  expect(antes).toMatchObject({
    notificacao: null,
    carne: { pdf: null, impedimento: expect.stringContaining('ainda não registrou') },
  });

  await responderAosBoletos(cidade, 'CEP inválido.');
  expect(await imprimir()).toMatchObject({
    carnes: { carnes: 0, recusadosPeloBanco: 1 },
    ocorrencias: [{ referencia: 'casa', mensagem: expect.stringContaining('CEP inválido.') }],
  });
  await comEndereco(cidade, MARIA, '68005001');
  expect((await imprimir()).carnes.aguardandoBanco).toBe(1);

  await responderAosBoletos(cidade);
  const { guias, arquivos } = await imprimir();
  expect(guias).toHaveLength(9);
  expect(await scanPdf(await cidade.download(arquivos['carnes-0001.pdf']), 150)).toEqual(
    guias.map((guia) => guia.codigo_barras).sort(),
  );
  expect(await lancamento()).toMatchObject({ notificacao: { meio: 'CARNE' }, carne: { id: antes.carne.id } });
});

describe('when a debt is settled', () => {
  test('its other charges are withdrawn, and the bank is told of those that it has heard of', async () => {
    const cidade = await erario.assessed(CASA);
    const local = await emitir(cidade);
    await comEndereco(cidade, MARIA);
    await convenioDeBoleto(cidade);
    const [cotaUnica, primeira, segunda] = await cidade.carne('casa');
    await responderAosBoletos(cidade);
    const [enviada, aEnviar, aCaminho] = [await emitir(cidade), await emitir(cidade), await emitir(cidade)];
    await cidade.act((act) => marcarComoEnviadas(act, [{ id: enviada.cobrancas[0].id, instrucao: 'registrar' }]));

    await pagar(cidade, primeira);
    await cidade.act((act) => aceitarCobrancas(act, aCaminho.cobrancas));
    const guias = [primeira, segunda, cotaUnica, enviada, aEnviar, aCaminho];
    expect((await Promise.all(guias.map((guia) => etapasDe(cidade, guia)))).flat()).toEqual([
      'PAGO',
      'REGISTRADO',
      'A_BAIXAR',
      'A_BAIXAR',
      'BAIXADO',
      'A_BAIXAR',
    ]);
    expect(await ler(cidade, cotaUnica)).toMatchObject({ situacao: 'SEM_EFEITO', codigoBarras: null });
    expect((await ler(cidade, local)).cobrancas.map(({ estado }) => estado)).toEqual(['RETIRADA', 'RETIRADA']);
    await cidade.act((act) => rejeitarCobrancas(act, [{ id: enviada.cobrancas[0].id, motivo: 'Não.' }]));
    expect(await etapasDe(cidade, enviada)).toEqual(['BAIXADO']);
    expect((await cidade.carne('casa'))[2].id).toBe(segunda.id);
  });

  test('and the payment is reversed, local codes hold again, and a second copy registers another boleto', async () => {
    const cidade = await erario.assessed(CASA);
    const local = await emitir(cidade);
    await comEndereco(cidade, MARIA);
    await convenioDeBoleto(cidade);
    const [paga, outra] = [await emitir(cidade), await emitir(cidade)];
    await responderAosBoletos(cidade);
    const antigo = await cidade.download(outra.pdf);
    const pagamentoId = await pagar(cidade, paga);
    await cidade.act((act) => estornarPagamento(act, { pagamentoId, motivo: 'Cheque devolvido' }));

    expect((await ler(cidade, local)).cobrancas.map(({ estado }) => estado)).toEqual(['ATIVA', 'ATIVA']);
    for (const guia of [paga, outra])
      expect(await ler(cidade, guia)).toMatchObject({ situacao: 'BAIXADA', cobrancas: [{ etapa: 'A_BAIXAR' }] });
    expect(await (await cidade.fetch(outra.pdf)).text()).toContain('O boleto foi baixado');

    const via = await cidade.mutate('emitirSegundaVia', { guiaId: outra.id }, 'guia { id situacao }');
    expect(via).toEqual({ id: outra.id, situacao: 'AGUARDANDO_BANCO' });
    await responderAosBoletos(cidade);
    const { codigoBarras } = await ler(cidade, outra);
    expect(await scanPdf(await cidade.download(outra.pdf), 150)).toEqual([codigoBarras]);
    expect(await scanPdf(antigo, 150)).not.toEqual([codigoBarras]);
    expect(await cidade.violations()).toEqual([]);
  });
});

test('cancelling a lançamento writes its boletos off, and a late carnê leaves out what is overdue', async () => {
  const cidade = await comBoletos(CASA);
  erario.today('2025-05-20');
  expect(await cidade.carne('casa')).toHaveLength(6);
  await responderAosBoletos(cidade);
  await cidade.mutate('cancelarLancamento', { lancamentoId: (await cidade.lancamento('casa')).id, motivo: 'Em dobro' });
  expect(await etapas(cidade)).toEqual(Array(6).fill('A_BAIXAR'));
});

test('the demo has a boleto convênio that is not the default, however often it is run', async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  await comEndereco(cidade, MARIA, null);
  await emitirBoletos(cidade.session);
  await emitirBoletos(cidade.session);
  expect(await etapas(cidade)).toEqual(['BAIXADO', 'REGISTRADO']);
  expect((await emitir(cidade)).situacao).toBe('A_VENCER');
});

test('a dynamic Pix is withheld until the bank creates it, while the barcode can be paid', async () => {
  const cidade = await erario.assessed(CASA);
  const { id: convenioId } = await cidade.mutate(
    'salvarConvenio',
    { ...ARRECADACAO, chavePix: null },
    'convenio { id }',
  );
  const guia = await emitir(cidade);
  const copiaECola = montarBrCode({
    chave: 'a@cidade.example',
    valor: 12225n,
    nome: 'Cidade',
    cidade: 'Cidade',
    txid: 'OUTRO',
  });
  const pix = novaCobranca(guia, { id: convenioId }, { tipo: 'pix_dinamico', chave: 'T'.repeat(26), copiaECola });
  await cidade.act((act) => gravarCobrancas(act, [pix]));
  const pagina = cidade.subscribe(`subscription { guiaAtualizada(id: "${guia.id}") { situacao pix } }`);
  await until(() => pagina.values.length === 1);
  expect((await pdfPages(await cidade.download(guia.pdf))).join()).not.toContain('Pix');

  await cidade.act((act) => aceitarCobrancas(act, [{ id: pix.id }]));
  await until(() => pagina.values.length === 2);
  await pagina.close();
  expect(pagina.values).toEqual([
    { situacao: 'A_VENCER', pix: null },
    { situacao: 'A_VENCER', pix: copiaECola },
  ]);
  expect((await pdfPages(await cidade.download(guia.pdf))).join()).toContain('Pague com Pix');
  expect(
    (await cidade.query(`{ verificarDocumento(codigo: "${copiaECola}") { veredito } }`)).verificarDocumento.veredito,
  ).toBe('VALIDO');
});

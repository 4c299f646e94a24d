import { ajustar, desfazer } from '../../../test/ajustes.js';
import { convenioDeBoleto } from '../../../test/boletos.js';
import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { novoOrgao, sistemaDe } from '../../../test/orgao.js';
import { pdfPages, scanPdf } from '../../../test/pdf.js';
import { titular } from '../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../test/town.js';
import { criarOrgao } from '../../demo/orgaos.js';
import { digest, read, sql } from '../../platform/index.js';

const erario = useInstallation();

const texto = async (cidade, { pdf }) => (await pdfPages(await cidade.download(pdf))).join(' ');
const documentos = async (cidade, campos) =>
  (await cidade.query(`{ documentosDeOrgaos { nodes { ${campos} } } }`)).documentosDeOrgaos.nodes.toReversed();

test("an órgão needs a free code and receitas of the town's own, and its token stays out of the audit trail", async () => {
  const cidade = await erario.town();
  const { id, dados, credenciais } = await novoOrgao(cidade);
  const [receita] = dados.receitas;
  for (const [mudanca, recusa] of [
    [{ codigo: '108' }, refusal('CONFLITO', 'Vigilância', 'codigo')],
    [{ codigo: '1a' }, refusal('ENTRADA_INVALIDA', 'três dígitos', 'codigo')],
    [{ receitas: [{ ...receita, codigo: '123' }] }, refusal('ENTRADA_INVALIDA', 'seis dígitos', 'receitas.0.codigo')],
    [{ receitas: [receita, receita] }, refusal('ENTRADA_INVALIDA', 'duas vezes', 'receitas.1.codigo')],
    [{ receitas: [{ ...receita, receita: 'iptu' }] }, refusal('ENTRADA_INVALIDA', 'fora dos seus tributos')],
    [{ receitas: [{ ...receita, diasParaCancelar: 0 }] }, refusal('ENTRADA_INVALIDA', 'de 10 a')],
  ]) {
    await expect(cidade.mutate('salvarOrgao', { ...dados, codigo: '9', ...mudanca })).rejects.toMatchObject(recusa);
  }
  await expect((await cidade.as('fiscal')).mutate('trocarTokenDoOrgao', { id })).rejects.toMatchObject(
    refusal('SEM_PERMISSAO'),
  );
  const trilha = JSON.stringify(
    await read(cidade.session, (tx) => tx.query(sql`select depois from alteracao where assunto = 'orgao'`)),
  );
  expect(trilha).toContain('Vigilância');
  for (const segredo of [credenciais.tokenAcesso, digest(credenciais.tokenAcesso)])
    expect(trilha).not.toContain(segredo);
});

test('a slip is a debt like any other at the counter, in the portal, on paper, in search and in a certidão', async () => {
  const cidade = await erario.assessed(CASA);
  const { codigoBarras, linhaDigitavel } = await (await novoOrgao(cidade)).pedir();
  const [{ guia, lancamento, contribuinte }] = await documentos(
    cidade,
    `contribuinte { id nome } guia { id pdf imovel { id } }
     lancamento { id descricao explicacao ato { autor } memoria { formula entradas { valor } passos { valor } } }`,
  );
  expect(contribuinte.nome).toBe('Maria da Conceição');
  expect(lancamento).toMatchObject({
    descricao: 'Taxa do órgão 108 2025',
    ato: { autor: 'Vigilância Sanitária' },
    explicacao: [
      'Valor informado por Vigilância Sanitária.',
      'O total é de R$ 1.500,25, em parcela única, em 31/01/2025.',
    ],
    memoria: {
      entradas: [{ valor: '99990' }, { valor: '01/2025' }, { valor: '112101' }],
      passos: [{ valor: 'R$ 1.500,25' }],
    },
  });
  expect(await texto(cidade, guia)).toContain('99990, Vigilância Sanitária');
  expect(await scanPdf(await cidade.download(guia.pdf))).toContain(codigoBarras);
  const { buscar } = await cidade.query(`{ buscar(texto: "${linhaDigitavel}") { grupos { achados { registroId } } } }`);
  expect(buscar.grupos).toEqual([{ achados: [{ registroId: guia.id }] }]);
  await expect(cidade.mutate('emitirCarne', { lancamentoId: lancamento.id })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'não tem carnê'),
  );
  expect((await cidade.imprimir(2025)).carnes.carnes).toBe(1);

  const { debitos } = (await cidade.query(`{ guia(id: "${guia.id}") { debitos { prescricao { ressalvas } } } }`)).guia;
  // A taxa is a tax, whoever created its receita: prescription has no warning of another law's term.
  expect(debitos[0].prescricao.ressalvas).toEqual([]);

  const certidao = () =>
    cidade.mutate('emitirCertidao', { cpfCnpj: MARIA }, 'certidao { tipo pendencias { descricao valor } }');
  expect((await certidao()).tipo).toBe('POSITIVA_COM_EFEITO_DE_NEGATIVA');
  erario.today('2025-03-10');
  expect(await certidao()).toMatchObject({
    tipo: 'POSITIVA',
    pendencias: expect.arrayContaining([
      { descricao: 'Taxa do órgão 108 2025, parcela única (99990, Vigilância Sanitária)', valor: '1500.25' },
    ]),
  });
  const impresso = await cidade.mutate('emitirExtrato', { contribuinteId: contribuinte.id }, 'extrato { pdf }');
  expect(await texto(cidade, impresso)).toMatch(/Documento 99990 · Vigilância Sanitária.*Imóvel casa/is);

  const maria = await titular(cidade, MARIA);
  const { extrato } = (
    await maria.query(
      `{ contribuinte(id: "${contribuinte.id}") { extrato { debitos { debitoId situacao total origem { especie } } } } }`,
    )
  ).contribuinte;
  expect(extrato.debitos[0]).toMatchObject({ situacao: 'VENCIDO', total: '1500.25', origem: { especie: 'Documento' } });
  const debitoIds = extrato.debitos.slice(0, 2).map(({ debitoId }) => debitoId);
  expect((await maria.query(`{ debito(id: "${debitoIds[0]}") { explicacao } }`)).debito.explicacao[1]).toContain(
    'Não são calculados acréscimos',
  );
  const conjunta = await maria.mutate(
    'emitirGuia',
    { debitoIds, contribuinteId: contribuinte.id },
    'guia { codigoBarras valor vencimento pdf }',
  );
  expect(await texto(maria, conjunta)).toContain('Taxa do órgão 108');
  expect(await cidade.pagar(conjunta)).toMatchObject({ aplicado: '1622.50' });
  expect(await documentos(cidade, 'situacao valorPago pagoEm')).toEqual([
    { situacao: 'PAGO', valorPago: '1500.25', pagoEm: '2025-03-10' },
  ]);
});

test('only a settled debt is paid for the órgão: not a short payment, a reversed one, or one of a cancelled slip', async () => {
  const cidade = await erario.town({ plugins: ['muriae'] });
  const orgao = await novoOrgao(cidade);
  const { codigoBarras } = await orgao.pedir({ cpfCnpjIE: JOAO, valorTotal: '100' });
  const estado = async () => {
    const [{ pago, valorPago, dataPagamento }] = (await orgao.chamar('consultarDocumentosEmitidos')).boleto;
    return [(await documentos(cidade, 'situacao'))[0].situacao, pago, valorPago, dataPagamento];
  };
  expect(await cidade.contribuinte(JOAO, 'nome')).toEqual({ nome: 'Nome não informado' });
  await cidade.importar(LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};João Batista`));
  expect(await cidade.contribuinte(JOAO, 'nome')).toEqual({ nome: 'João Batista' });

  erario.today('2025-03-10');
  await cidade.pagar({ codigoBarras, valor: '40.00', pagoEm: '2025-01-20' });
  expect(await estado()).toEqual(['PAGO_EM_PARTE', false, undefined, undefined]);
  expect(await cidade.pagar({ codigoBarras, valor: '100.00', pagoEm: '2025-03-05' })).toMatchObject({
    aplicado: '60.00',
    credito: '40.00',
  });
  expect(await estado()).toEqual(['PAGO', true, '100,00', '05/03/2025']);
  const { arquivos } = await cidade.run('gerarRelatorio', { codigo: 'arrecadacao-mensal', formato: 'CSV' });
  expect(String(await cidade.download(Object.values(arquivos)[0]))).toContain(
    '03/2025;11210101;Taxa do órgão 108;60,00;0,00',
  );

  const [{ id: pagamentoId }] = (await cidade.query('{ pagamentos(first: 1) { nodes { id } } }')).pagamentos.nodes;
  await cidade.mutate('estornarPagamento', { pagamentoId, motivo: 'O banco devolveu o dinheiro' });
  expect(await documentos(cidade, 'situacao pagoEm')).toEqual([{ situacao: 'PAGO_EM_PARTE', pagoEm: '2025-01-20' }]);

  const [{ lancamento }] = await documentos(cidade, 'lancamento { id }');
  await cidade.mutate('cancelarLancamento', { lancamentoId: lancamento.id, motivo: 'O pedido foi arquivado' });
  expect(await estado()).toEqual(['CANCELADO', false, undefined, undefined]);
  expect((await orgao.pedir({ cpfCnpjIE: JOAO, valorTotal: '100' })).messagemRetorno).toContain('foi cancelada');
});

test('where the receita sets a term, what nobody paid is cancelled, unless a second copy or a suspension puts it off', async () => {
  const cidade = await erario.town();
  const orgao = await novoOrgao(cidade);
  for (const numeroDocumento of '1234') await orgao.pedir({ numeroDocumento, codigoReceita: '111015' });
  await orgao.pedir({ numeroDocumento: '5' });
  const [, emParte, renovado, suspenso] = await documentos(
    cidade,
    'guia { id codigoBarras } lancamento { debitos { id } }',
  );
  const situacoesEm = async (dia) => {
    erario.today(dia);
    await cidade.hurry();
    return (await documentos(cidade, 'situacao')).map(({ situacao }) => situacao).join(' ');
  };
  erario.today('2025-02-05');
  await cidade.pagar({ ...emParte.guia, valor: '1.00', pagoEm: '2025-01-31' });
  await cidade.mutate('emitirSegundaVia', { guiaId: renovado.guia.id });
  await cidade.mutate('suspenderDebitos', {
    debitoIds: [suspenso.lancamento.debitos[0].id],
    causa: 'IMPUGNACAO',
    processo: '1/2025',
  });

  expect(await situacoesEm('2025-02-09')).toBe('EM_ABERTO PAGO_EM_PARTE EM_ABERTO EM_ABERTO EM_ABERTO');
  expect(await situacoesEm('2025-02-10')).toBe('CANCELADO PAGO_EM_PARTE EM_ABERTO EM_ABERTO EM_ABERTO');
  expect(await situacoesEm('2025-06-01')).toBe('CANCELADO PAGO_EM_PARTE CANCELADO EM_ABERTO EM_ABERTO');
});

test('a remitted slip is not paid, one settled by an offset is, and a moved due date puts off its cancellation', async () => {
  const cidade = await erario.town();
  const orgao = await novoOrgao(cidade);
  const pedir = (numeroDocumento) => orgao.pedir({ numeroDocumento, valorTotal: '100', codigoReceita: '111015' });
  for (const numero of '12345') await pedir(numero);
  const [remitido, emParte, compensado, prorrogado] = (await documentos(cidade, 'lancamento { debitos { id } }')).map(
    ({ lancamento }) => ({ debitoIds: [lancamento.debitos[0].id] }),
  );
  const remissao = await ajustar(cidade, 'remitirDebitos', remitido);
  await ajustar(cidade, 'remitirDebitos', { ...emParte, percentual: '40' });
  await ajustar(cidade, 'prorrogarVencimento', { ...prorrogado, vencimento: '2025-03-31' });
  expect((await pedir('1')).messagemRetorno).toContain('foi cancelada');

  erario.today('2025-01-21');
  await cidade.pagar({ codigoBarras: (await pedir('2')).codigoBarras, valor: '160.00', pagoEm: '2025-01-20' });
  await ajustar(cidade, 'compensarCredito', { ...compensado, contribuinteId: (await cidade.contribuinte(MARIA)).id });
  expect((await orgao.chamar('consultarDocumentosPagos')).boleto).toMatchObject([
    { numeroDocumento: '2', valorPago: '60,00', dataPagamento: '20/01/2025' },
    { numeroDocumento: '3', valorPago: '100,00', dataPagamento: '21/01/2025' },
  ]);
  await desfazer(cidade, remissao);
  expect((await pedir('1')).tipoRetorno).toBe('SUCESSO');

  const situacoesEm = async (dia) => {
    erario.today(dia);
    await cidade.hurry();
    return (await documentos(cidade, 'situacao')).map(({ situacao }) => situacao).join(' ');
  };
  expect(await situacoesEm('2025-04-09')).toBe('CANCELADO PAGO PAGO EM_ABERTO CANCELADO');
  expect(await situacoesEm('2025-04-10')).toBe('CANCELADO PAGO PAGO CANCELADO CANCELADO');
  expect(await cidade.violations()).toEqual([]);
});

test('a town that issues boletos gives an órgão an arrecadação barcode, which needs no registration', async () => {
  const cidade = await erario.town();
  const orgao = await novoOrgao(cidade);
  await convenioDeBoleto(cidade);
  expect((await orgao.pedir()).messagemRetorno).toContain('não tem convênio de arrecadação');

  await cidade.mutate('salvarConvenio', { modalidade: 'ARRECADACAO', banco: '104', numero: '777', emissor: '4321' });
  expect((await orgao.pedir()).codigoBarras).toMatch(/^81\d{13}4321\d{25}$/);
  expect(await documentos(cidade, 'guia { situacao }')).toEqual([{ guia: { situacao: 'A_VENCER' } }]);
});

test('the demo has an órgão with a paid slip, however often it is loaded', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  await criarOrgao(cidade.session);
  erario.today('2025-01-16');
  const { codigo, token } = await criarOrgao(cidade.session);
  const sistema = await sistemaDe(cidade, { codigoOrgao: codigo, tokenAcesso: token });
  expect([
    await sistema.numeros('consultarDocumentosPagos'),
    await sistema.numeros('consultarDocumentosNaoPagos'),
  ]).toEqual([['1001'], ['1002', '1003']]);
  expect((await cidade.razao()).recebido).toBe('184.50');
});

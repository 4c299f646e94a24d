import { jest } from '@jest/globals';
import pg from 'pg';
import { refusal } from '../../../test/client.js';
import { runAs } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import { schema } from '../../../test/schema.js';
import { CASA, JOAO, MARIA, NESGA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { objectTypesOf } from '../graphql/guard.js';
import { sql } from '../index.js';

const erario = useInstallation();

const DO_JOAO = CASA.replace(`casa;${MARIA};Maria da Conceição`, `sitio;${JOAO};João Batista`);
const ENTRY = 'nodes { dados arquivo sujeitos { nome } }';
const inWords = ({ nodes }) =>
  nodes.map(({ dados, sujeitos }) => `${sujeitos.map(({ nome }) => nome).sort()}: ${dados}`).sort();

const logOf = async (town, { tokenId }) =>
  (await town.query(`{ consultas(first: 200, filtro: { autorId: "${tokenId}" }) { ${ENTRY} } }`)).consultas;
const looksBy = async (town, client) => inWords(await logOf(town, client));

test('a look says who saw what of whom, when and from where', async () => {
  const town = await erario.assessed(CASA, DO_JOAO);
  const clerk = await town.as('atendente');
  await clerk.query(`{ contribuinte(cpfCnpj: "${MARIA}") { debitos { nodes { saldo imovel { inscricao } } } } }`);

  expect(await looksBy(town, clerk)).toEqual(['Maria da Conceição: CADASTRO', 'casa: DEBITOS']);
  const { consultas } = await town.query('{ consultas(first: 1) { nodes { autor autorTipo ip feitaEm } } }');
  expect(consultas.nodes).toEqual([
    { autor: 'atendente', autorTipo: 'TOKEN', ip: '127.0.0.1', feitaEm: '2025-01-15T15:00:00.000Z' },
  ]);
});

test('every path to a record is a look at its subject', async () => {
  const town = await erario.assessed(CASA, NESGA);
  await town.pagar((await town.carne('casa'))[1]);
  await town.mutate('emitirCertidao', { cpfCnpj: MARIA });
  for (const [query, expected] of [
    ['pagamentos { edges { node { valor } } }', ['Maria da Conceição: PAGAMENTOS', 'casa: PAGAMENTOS']],
    ['guias { nodes { valor } }', ['Maria da Conceição: GUIAS', 'casa: GUIAS']],
    ['lancamentos { nodes { total } }', ['casa: LANCAMENTOS', 'nesga: LANCAMENTOS']],
    ['certidoes { nodes { tipo } }', ['Maria da Conceição: CERTIDOES']],
    ['contribuintes { nodes { ... on Contribuinte { nome: contatos { valor } } } }', ['Maria da Conceição: CADASTRO']],
    [
      'atos(filtro: { tipo: "importarImoveis" }) { nodes { alteracoes { nodes { depois } } } }',
      ['Maria da Conceição: HISTORICO', 'casa: HISTORICO', 'nesga: HISTORICO'],
    ],
    ['imovel(inscricao: "casa") { extrato { total { total } } }', ['casa: CADASTRO,DEBITOS']],
    ['guias { totalCount } municipio { nome }', []],
  ]) {
    const reader = await town.as('admin');
    await reader.query(`{ ${query} }`);
    expect([query, await looksBy(town, reader)]).toEqual([query, expected]);
  }
});

test("a subscription's value is a look, and a refused field is not", async () => {
  const town = await erario.assessed(CASA);
  await town.pagar((await town.carne('casa'))[1]);
  const partner = await town.as('parceiro');
  await expect(partner.query('{ contribuintes { nodes { nome } } }')).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  const feed = partner.subscribe('subscription { pagamentoRecebido(after: "0") { pagamento { valor } } }');
  await until(() => feed.values.length);
  await feed.close();
  expect(await looksBy(town, partner)).toEqual(['Maria da Conceição: PAGAMENTOS', 'casa: PAGAMENTOS']);
});

test('a repeat is written only if it shows more, or comes ten minutes later', async () => {
  const town = await erario.assessed(CASA);
  const clerk = await town.as('atendente');
  const look = (selection) => clerk.query(`{ imovel(inscricao: "casa") { ${selection} } }`);
  await look('zona');
  await look('areaTerreno');
  await look('debitos { nodes { saldo } }');
  expect(await looksBy(town, clerk)).toEqual(['casa: CADASTRO', 'casa: CADASTRO,DEBITOS']);
  erario.app.clock = () => new Date('2025-01-15T15:10:00Z');
  await look('zona');
  expect(await looksBy(town, clerk)).toHaveLength(3);
});

test('a search as it is typed is one entry, which names those found but stays off their own pages', async () => {
  const town = await erario.assessed(CASA, DO_JOAO);
  const clerk = await town.as('atendente');
  for (const busca of ['a', 'ma', 'mar'])
    await clerk.query(`{ contribuintes(filtro: { busca: "${busca}" }) { nodes { id nome cpfCnpj } } }`);
  expect(await looksBy(town, clerk)).toEqual(['João Batista,Maria da Conceição: LISTA']);
  expect((await town.contribuinte(MARIA, 'consultas { totalCount }')).consultas.totalCount).toBe(0);
});

test('the search box, notes with their attachments, and reports on screen are on record too', async () => {
  const town = await erario.assessed(CASA);
  const { id: assuntoId } = await town.imovel('casa');
  const upload = await town.fetch('arquivos?nome=a.pdf&finalidade=anexo', { method: 'POST', body: '%PDF-1.4\n%%EOF' });
  const { id, url } = await upload.json();
  await town.mutate('anotar', { assuntoId, texto: 'Trouxe a escritura.', arquivoIds: [id] });
  const [{ codigo, titulo }] = (await town.query('{ relatorios { codigo titulo } }')).relatorios;

  const reader = await town.as('admin');
  await reader.query('{ buscar(texto: "maria") { grupos { achados { titulo } } } }');
  await reader.query(`{ anotacoes(assuntoId: "${assuntoId}") { nodes { texto } } }`);
  await reader.download(url);
  await reader.query(`{ resultadoDoRelatorio(codigo: "${codigo}") { linhas } }`);
  const log = await logOf(town, reader);
  expect(inWords(log)).toEqual([': RELATORIO', 'Maria da Conceição: LISTA', 'casa: ANOTACOES', 'casa: ARQUIVO']);
  expect((await town.query('{ consultas(first: 1) { nodes { relatorio } } }')).consultas.nodes).toEqual([
    { relatorio: titulo },
  ]);
});

test('every record and every document declares its subject, but for those listed here', () => {
  const declared = erario.app.all('personalData');
  const undeclared = objectTypesOf(schema)
    .filter((type) => 'id' in type.getFields() && !declared.some((declaration) => declaration.type === type.name))
    .map(({ name }) => name);
  const exempt = [
    // About no one taxpayer.
    'Acesso Arquivo Ato Consulta Convenio Evento IdentidadeExterna Mensagem Papel ProvedorDeLogin Retorno',
    'SessaoAberta Setor Solicitante Tarefa Token Usuario Vigencia',
    'ApiBancaria ArquivoColetado Entrega FonteDeRetornos Ingresso Orgao Remessa Webhook',
    'LigacaoComOAdn',
    'Noticia NoticiaPublicada',
    'Infracao Servidor TipoDeFiscalizacao TipoDeProcesso',
    'TipoDeComunicacao',
    'LivroDaDivida RegraDeEncargo RemessaParaInscricao',
    'ProgramaDeParcelamento',
    'ArquivoDaCra LoteDeProtesto',
    'Campanha PassagemDaRegua',
    'Campanha',
    'ProcuradorDoMunicipio RemessaAProcuradoria Vara',
    // Reached through, or showing its data through, a declared record.
    'Bloqueio Cobranca Duplicidade OcorrenciaDeBoleto PagamentoDesfeito RecusaDaApi Via',
    'BeneficioFiscal Enquadramento EventoDeNfse',
    'EnvioAoAdn',
    'Andamento DocumentoDaFiscalizacao Exigencia LinhaApurada',
    'Ciencia RespostaDaComunicacao',
    'AndamentoDaExecucao CdaRemetida GarantiaDaExecucao',
    // Seen only by the account that wrote it.
    'RascunhoDePedido',
    // What a visitor sees.
    'DebitoConsultado',
  ].flatMap((names) => names.split(' '));
  expect(undeclared.filter((name) => !exempt.includes(name))).toEqual([]);
  expect(declared.map(({ table }) => table)).toEqual(
    expect.arrayContaining(erario.app.all('documents').map(({ tipo }) => tipo)),
  );
});

test("a contribuinte's log includes their properties, and nobody else's", async () => {
  const town = await erario.assessed(CASA, DO_JOAO);
  const clerk = await town.as('atendente');
  await clerk.query('{ debitos(first: 200) { nodes { saldo } } }');
  expect(inWords((await town.contribuinte(MARIA, `consultas { ${ENTRY} }`)).consultas)).toEqual(['casa: DEBITOS']);
  await expect(clerk.query('{ imovel(inscricao: "casa") { consultas { totalCount } } }')).rejects.toMatchObject(
    refusal('SEM_PERMISSAO', 'consultas.ler'),
  );
});

test("a download is on record with its file, and a document's with its subject too", async () => {
  const town = await erario.assessed(CASA);
  const { arquivos } = await town.imprimir(2025);
  const { pdf } = await town.mutate('emitirCertidao', { cpfCnpj: MARIA }, 'certidao { pdf }');
  const reader = await town.as('admin');
  await reader.download(pdf);
  await reader.download(arquivos['guias.csv']);
  expect((await logOf(town, reader)).nodes).toEqual([
    { dados: ['ARQUIVO'], arquivo: 'guias.csv', sujeitos: [] },
    { dados: ['ARQUIVO'], arquivo: expect.stringMatching(/pdf$/), sujeitos: [{ nome: 'Maria da Conceição' }] },
  ]);
});

test('concurrent requests share writes, and none is lost', async () => {
  const town = await erario.town();
  const inscricoes = Array.from({ length: 32 }, (_, n) => `lote${n}`);
  await town.importar(...inscricoes.map((inscricao) => NESGA.replace('nesga', inscricao)));
  const clerk = await town.as('atendente');
  const spy = jest.spyOn(pg.Client.prototype, 'query');
  await Promise.all(inscricoes.map((inscricao) => clerk.query(`{ imovel(inscricao: "${inscricao}") { zona } }`)));
  const writes = spy.mock.calls.filter(([{ text }]) => text?.startsWith('insert into "consulta"')).length;
  spy.mockRestore();
  expect(await looksBy(town, clerk)).toEqual(inscricoes.map((inscricao) => `${inscricao}: CADASTRO`).sort());
  expect(writes).toBeLessThan(inscricoes.length);
});

test('what cannot be put on record is not shown, and is recorded when asked for again', async () => {
  const town = await erario.assessed(CASA);
  const { arquivos } = await town.imprimir(2025);
  const reader = await town.as('admin');
  const ask = () => reader.request('{ imovel(inscricao: "casa") { zona } }');
  const asOwner = (statement) => runAs(erario.env.DATABASE_OWNER_URL, statement);

  await asOwner('alter table consulta add constraint quebrada check (false) not valid');
  const [answer, download] = [await ask(), await reader.fetch(arquivos['guias.csv'])];
  await asOwner('alter table consulta drop constraint quebrada');
  expect([answer.data, download.status, erario.takeErrors().length]).toEqual([null, 500, 2]);
  expect((await ask()).data).toEqual({ imovel: { zona: '1' } });
  expect(await looksBy(town, reader)).toEqual(['casa: CADASTRO']);
});

test("the log is paged by the town's own days, and cannot be changed", async () => {
  const town = await erario.assessed(CASA);
  for (const instant of ['2025-01-16T02:30:00Z', '2025-01-16T03:30:00Z', '2025-01-17T02:30:00Z']) {
    erario.app.clock = () => new Date(instant);
    await town.imovel('casa');
  }
  const page = async (after) =>
    (
      await town.query(
        `query ($after: String) { consultas(first: 1, after: $after, filtro: { de: "2025-01-16", ate: "2025-01-16" }) {
          totalCount nodes { feitaEm } pageInfo { endCursor } } }`,
        { after },
      )
    ).consultas;
  const first = await page();
  expect([first.totalCount, first.nodes, (await page(first.pageInfo.endCursor)).nodes]).toEqual([
    2,
    [{ feitaEm: '2025-01-17T02:30:00.000Z' }],
    [{ feitaEm: '2025-01-16T03:30:00.000Z' }],
  ]);
  await expect(town.act((act) => act.query(sql`delete from consulta`))).rejects.toMatchObject({ code: '42501' });
});

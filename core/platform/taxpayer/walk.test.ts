import { getNamedType, isLeafType } from 'graphql';
import { ALHEIO, awkwardTown } from '../../../test/awkward-town.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages } from '../../../test/pdf.js';
import { operationOn, rootFields } from '../../../test/schema.js';
import { fieldsOf, openFieldsOf, OPENINGS, reachableTypes, walk } from '../../../test/taxpayer-walk.js';
import { JOAO, MARIA } from '../../../test/town.js';
import { identifier, sql } from '../database/sql.js';
import { FIRST_ID } from '../ids.js';

const erario = useInstallation();

let story, ids, hers, offered;

/** What is Maria's, from the story and from what staff see, with no use of the conditions under test. */
async function mariasRecords({ town, maria, alsoHers }) {
  const dono = 'contribuinte { cpfCnpj }';
  const all = await town.query(`{
    guias(first: 200) { nodes { id carne { id } ${dono} } } pagamentos { nodes { id guia { ${dono} } } }
    certidoes { nodes { id ${dono} } } }`);
  const isHers = (record) => record.contribuinte?.cpfCnpj === MARIA;
  const guias = all.guias.nodes.filter(isHers);
  const assessed = await Promise.all(
    ['casa', 'lote', 'chacara'].map((one) => town.lancamento(one, 'id debitos { id bloqueios { id } }')),
  );
  const debitos = assessed.flatMap((one) => one.debitos);
  const records = [
    { id: maria.contribuinteId },
    ...(await Promise.all(['casa', 'lote', 'chacara'].map((one) => town.imovel(one)))),
    ...[
      assessed,
      debitos,
      debitos.flatMap(({ bloqueios }) => bloqueios),
      guias,
      guias.flatMap(({ carne }) => carne ?? []),
    ].flat(),
    ...all.pagamentos.nodes.filter(({ guia }) => isHers(guia)),
    ...all.certidoes.nodes.filter(isHers),
    ...alsoHers,
  ].map(({ id }) => id);
  // A peça is hers with what holds it. A message's, only once that is open.
  const pecas = await town.act((act) =>
    act.query(sql`
      select id from peca where dono_id = any(${records}) or dono_id in (
        select comunicado_id from comunicacao where id = any(${records}) and (lida_em is not null or ciente_em is not null))`),
  );
  return [...records, ...pecas.map(({ id }) => id)];
}

beforeAll(async () => {
  story = await awkwardTown(erario);
  ids = await story.everyId();
  hers = await mariasRecords(story);
  const { programasDeParcelamento } = await story.town.query('{ programasDeParcelamento { id noPortal } }');
  offered = programasDeParcelamento.filter(({ noPortal }) => noPortal).map(({ id }) => id);
});

/** Leaves out the ids that are of no record of a contribuinte: the account's own, and its logins, acts and looks. */
async function recordsSeenBy(client) {
  const found = await walk(client, ids);
  const own = await story.town.act((act) =>
    act.query(sql`
      select id from usuario where id = ${client.contaId} union select id from token where usuario_id = ${client.contaId}
      union select id from ato where autor_id = any(${[client.contaId, story.contador.contaId]})
      union select id from consulta where autor_id = any(${[client.contaId, story.contador.contaId]})`),
  );
  return { ...found, ids: [...found.ids].filter((id) => !own.some((one) => one.id === id)).sort() };
}

describe('along every edge from every root, with every id', () => {
  test("a taxpayer finds all that is hers, and nothing of a co-owner's, a buyer's or a stranger's", async () => {
    const seen = await recordsSeenBy(story.maria);
    expect(seen.ids).toEqual([...new Set([...hers, ...offered, story.maria.vinculoId, story.procuracaoId])].sort());
    expect(seen.text).not.toMatch(ALHEIO);
    expect(seen.text).not.toContain(story.doJoao.codigoBarras);
    expect(seen.miscounted).toEqual([]);
  });

  test('her proxy finds the same, but for her account', async () => {
    const seen = await recordsSeenBy(story.contador);
    expect(seen.ids).toEqual([...new Set([...hers, ...offered, story.procuracaoId])].sort());
    expect(seen.text).not.toMatch(ALHEIO);
    // The proof that a message was read names the account that read it, since a name is whatever its owner typed.
    expect(seen.text.replace(/"(lidaPor|quem)":"[^"]*"/g, '')).not.toContain('maria@');
  });

  test('an account with no link finds nothing but the programmes that the portal offers to all', async () => {
    expect((await recordsSeenBy(await story.town.cidadao('ninguem@exemplo.com.br'))).ids).toEqual(offered.toSorted());
  });

  const listed = OPENINGS.filter(({ ownership, fields }) => ownership && fields.includes('id'));
  const onlyUnderAnother = [
    'Bloqueio',
    'ExtratoEmitido',
    'Carne',
    'Enquadramento',
    'BeneficioFiscal',
    'Faturamento',
    ...['AdesaoAoDte', 'Ciencia', 'RespostaDaComunicacao'],
    'EventoDeNfse',
    'Apuracao',
    ...['ItemDoAuto', 'OrdemServico', 'FiscalizacaoUrbana', 'VistoriaUrbana', 'ObjetoImpugnado'],
  ];
  /** Under what is hers, these have rows that are internal, await her ciência, or are of a co-debtor's case. */
  const keptFromHer = ['Andamento', 'Exigencia', 'DocumentoDaFiscalizacao', 'MedidaUrbana', 'Impugnacao', 'Julgamento'];
  const underABoughtDebt = ['ExecucaoFiscal', 'Protesto'];
  test.each(listed.filter(({ type }) => ![...onlyUnderAnother, ...underABoughtDebt, ...keptFromHer].includes(type)))(
    'the walk notices if the condition on $type lets in every row',
    async ({ ownership }) => {
      const { where } = ownership;
      ownership.where = () => sql`true`;
      const stranger = await story.town.cidadao(`${ownership.table}@exemplo.com.br`);
      const seen = await walk(stranger, [story.procuracaoId, ...story.alsoHers.map(({ id }) => id)]).finally(
        () => (ownership.where = where),
      );
      expect([...seen.ids].filter((id) => ids.includes(id) && !offered.includes(id))).not.toEqual([]);
    },
  );

  test.each(listed.filter(({ type }) => underABoughtDebt.includes(type)))(
    "the walk notices if the condition on $type shows a buyer the seller's",
    async ({ ownership }) => {
      const { where } = ownership;
      const [{ id }] = await story.town.debitos('comprado');
      const before = await walk(story.maria, [id]);
      ownership.where = () => sql`true`;
      const seen = await walk(story.maria, [id]).finally(() => (ownership.where = where));
      expect([...seen.ids].filter((one) => ids.includes(one) && !before.ids.has(one))).not.toEqual([]);
    },
  );

  test.each(listed.filter(({ type }) => keptFromHer.includes(type)))(
    'the walk notices if the condition on $type shows her more than her part of a case',
    async ({ ownership }) => {
      const { where, table } = ownership;
      const { town, maria } = story;
      const { processos } = await maria.query('{ processos { nodes { id } } }');
      const from = [...processos.nodes, await town.lancamento('casa')].map(({ id }) => id);
      const rows = await town.act((act) => act.query(sql`select id from ${identifier(table)}`));
      ownership.where = () => sql`true`;
      const seen = await walk(maria, from).finally(() => (ownership.where = where));
      expect(rows.filter(({ id }) => seen.ids.has(id) && !hers.includes(id))).not.toEqual([]);
    },
  );
});

test('of those who share a property and its debts, each sees only their own part', async () => {
  const { imovel } = await story.joao.query(`{ imovel(inscricao: "casa") {
    titularidades { contribuinte { cpfCnpj } } certidoes { totalCount } pagamentos { totalCount } guias { nodes { id } }
    lancamentos { nodes { carne { id } debitos { situacao responsaveis { contribuinte { cpfCnpj } } } } } } }`);
  const dele = [{ contribuinte: { cpfCnpj: JOAO } }];
  expect(imovel).toMatchObject({
    titularidades: dele,
    certidoes: { totalCount: 1 },
    pagamentos: { totalCount: 1 },
    guias: { nodes: [{ id: story.doJoao.id }] },
  });
  expect(imovel.lancamentos.nodes[0].carne).toBeNull();
  expect(imovel.lancamentos.nodes[0].debitos[0]).toEqual({ situacao: 'QUITADO', responsaveis: dele });
});

test("another's CPF, inscrição or barcode answers as one that does not exist", async () => {
  const ask = (cpf, inscricao) =>
    story.maria.request(`{ contribuinte(cpfCnpj: "${cpf}") { id } imovel(inscricao: "${inscricao}") { id }
      contribuintes(filtro: { busca: "${cpf}" }) { totalCount } imoveis(filtro: { busca: "${inscricao}" }) { totalCount } }`);
  const nothing = await ask('12345678909', 'nenhum');
  expect([await ask(JOAO, 'sitio'), await ask(JOAO, 'lote')]).toEqual([nothing, nothing]);
  expect(await story.maria.query(`{ guia(codigoBarras: "${story.doJoao.codigoBarras}") { id } }`)).toEqual({
    guia: null,
  });
});

test("she simulates an agreement on her own debts and the portal's programmes, and on nothing of another's", async () => {
  const { town, maria } = story;
  const simulate = (args) =>
    maria.request(`{ contribuinte(id: "${maria.contribuinteId}") {
      simulacaoDeParcelamento(${args}) { debitos { debitoId } programas { programaId } } } }`);
  const [[dela], [dele]] = [await town.debitos('protestado'), await town.debitos('protestado-alheio')];
  const { debitos, programas } = (await simulate(`debitoIds: ["${dela.id}"]`)).data.contribuinte
    .simulacaoDeParcelamento;
  expect(debitos).toEqual([{ debitoId: dela.id }]);
  expect(programas.map(({ programaId }) => programaId).sort()).toEqual(offered.toSorted());

  const [{ parcelamentos }] = await town.debitos('comprado', 'parcelamentos { nodes { id } }');
  for (const [name, id] of [
    ['debitoIds', dele.id],
    ['substituiId', parcelamentos.nodes[0].id],
  ]) {
    const answer = await simulate(`${name}: "${id}"`);
    expect(answer.errors[0].extensions.code).toBe('NAO_ENCONTRADO');
    expect(answer).toEqual(await simulate(`${name}: "${FIRST_ID}"`));
  }
});

test('every root that is not open refuses a taxpayer', async () => {
  const open = reachableTypes().slice(0, 3).flatMap(openFieldsOf);
  for (const root of rootFields.filter(
    ({ operation, field }) => operation !== 'subscription' && !open.includes(field),
  )) {
    const { errors } = await story.maria.request(operationOn(root, FIRST_ID));
    expect([root.field.name, errors?.[0].extensions.code]).toEqual([root.field.name, 'SEM_PERMISSAO']);
  }
});

test('every field that is not open refuses her, even on her own records', async () => {
  const tried = [];
  for (const list of [
    'contribuintes',
    'imoveis',
    'debitos',
    'lancamentos',
    'guias',
    'pagamentos',
    'certidoes',
    'vinculos',
  ]) {
    const connection = getNamedType(rootFields.find(({ field }) => field.name === list).field.type);
    const type = getNamedType(connection.getFields().nodes.type);
    for (const field of fieldsOf(type).filter((one) => !openFieldsOf(type).includes(one))) {
      const [, selection] = /result: (.*) }$/.exec(operationOn({ operation: 'query', field }, FIRST_ID));
      const { errors } = await story.maria.request(`{ ${list}(first: 1) { nodes { ${selection} } } }`);
      expect([field.name, errors?.[0].extensions.code]).toEqual([field.name, 'SEM_PERMISSAO']);
      tried.push(isLeafType(getNamedType(field.type)) ? field.name : `${field.name} {}`);
    }
  }
  expect(tried).toEqual(expect.arrayContaining(['historico {}', 'ato {}', 'movimentos {}', 'retorno {}', 'tarifa']));
});

test('she downloads her own papers, which name nobody else, and no other paper or file', async () => {
  const { town, maria } = story;
  const papers = await town.act((act) =>
    act.query(sql`
      select 'carne' as tipo, id from carne union all select 'certidao', id from certidao
      union all select 'guia', id from guia where coalesce(parcela, 1) = 1`),
  );
  for (const { tipo, id } of papers) {
    const response = await maria.fetch(`documentos/${tipo}/${id}`);
    expect([tipo, id, response.status]).toEqual([tipo, id, hers.includes(id) ? 200 : 404]);
    if (response.ok) expect((await pdfPages(Buffer.from(await response.arrayBuffer()))).join()).not.toMatch(ALHEIO);
  }
  const others = await town.act((act) =>
    act.query(sql`
      select 'arquivos/' || id as path from arquivo union all
      select 'documentos/extrato/' || id from extrato where contribuinte_id is distinct from ${maria.contribuinteId}`),
  );
  for (const { path } of others) expect([path, (await maria.fetch(path)).status]).toEqual([path, 404]);
});

test('what a taxpayer can reach changes only on purpose', () => {
  const lines = reachableTypes()
    .filter(({ name }) => !/(Connection|Edge|Payload|^PageInfo)$/.test(name))
    .map(
      (type) =>
        `${type.name}: ${openFieldsOf(type)
          .map(({ name }) => name)
          .join(' ')}`,
    );
  expect(lines.sort().join('\n')).toMatchSnapshot();
});

import { getNamedType, isEnumType, isIntrospectionType, isScalarType, isSpecifiedScalarType } from 'graphql';
import pg from 'pg';
import { jest } from '@jest/globals';
import { comDividaCobrada, comProcuradoria } from '../../test/execucao.js';
import { useInstallation } from '../../test/installation.js';
import { operationOn, rootFields, schema } from '../../test/schema.js';
import { CASA, MARIA } from '../../test/town.js';
import { MODULES } from '../modules/index.js';
import { ANY_LOGIN, CITIZEN, INHERITED, SIGNED_IN } from '../platform/graphql/decorators.js';
import { objectTypesOf, rulesOf } from '../platform/graphql/guard.js';
import { nodeOf } from '../platform/graphql/rules.js';
import { FIRST_ID } from '../platform/ids.js';

const erario = useInstallation();

const fields = objectTypesOf(schema).flatMap((type) =>
  Object.values(type.getFields()).map((field) => ({ type, field })),
);
const overHttp = rootFields.filter(({ operation }) => operation !== 'subscription');

test('every field states who may use it, by a permission that exists', () => {
  const known = [
    SIGNED_IN,
    CITIZEN,
    ANY_LOGIN,
    ...MODULES.flatMap(({ permissions = [] }) => permissions.map(({ codigo }) => codigo)),
  ];
  const lacking = fields.filter(
    ({ type, field }) => !rulesOf(schema, type, field)?.every((rule) => known.includes(rule)),
  );
  expect(lacking.map(({ type, field }) => `${type.name}.${field.name}`)).toEqual([]);
});

test('every record has a rule of its own, but for those that only describe another', () => {
  const records = objectTypesOf(schema).filter((type) => 'id' in type.getFields());
  const inheriting = records.filter(({ extensions }) => extensions.access === INHERITED);
  expect(inheriting.map(({ name }) => name)).toEqual(['Alteracao', 'Solicitante']);
});

test('every type, field, argument and option has a description', () => {
  const types = Object.values(schema.getTypeMap()).filter(
    (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
  );
  const members = types.flatMap((type) =>
    isScalarType(type) ? [] : isEnumType(type) ? type.getValues() : Object.values(type.getFields()),
  );
  const everything = [...types, ...members, ...members.flatMap(({ args = [] }) => args)];
  expect(everything.filter(({ description }) => !description).map(({ name }) => name)).toEqual([
    'Mutation',
    'Query',
    'Subscription',
  ]);
});

test('every mutation takes one input and returns a payload', () => {
  const odd = rootFields
    .filter(({ operation }) => operation === 'mutation')
    .filter(
      ({ field }) =>
        field.args.some(({ name }) => name !== 'input') || !getNamedType(field.type).name.endsWith('Payload'),
    );
  expect(odd.map(({ field }) => field.name)).toEqual([]);
});

async function fieldsNotRefused(client, code) {
  const open = [];
  for (const root of overHttp) {
    const { errors } = await client.request(operationOn(root, FIRST_ID));
    if (errors?.[0].extensions.code !== code) open.push(root.field.name);
  }
  return open;
}

const FOR_THE_PUBLIC = [
  'listaDeServicos',
  'municipiosDoIbge',
  'servicosDoPortal',
  ...['municipio', 'portal', 'certidaoVerificada', 'verificarDocumento'],
  ...['identificarImovel', 'imovelConsultado', 'guiaConsultada', 'obterGuia', 'obterCertidao'],
  ...['noticiasPublicadas', 'noticiasEmDestaque', 'noticiaPublicada'],
  ...['nfseRecebida', 'responderNfse'],
  ...['pedirConta', 'enviarCodigoPorSms', 'confirmarConta', 'recuperarSenha', 'redefinirSenha', 'linkDeAcesso'],
  ...['canaisDeEnvio', 'caixaDeSaida', 'meiosDeEntrar', 'iniciarLoginExterno', 'recusaDeLogin'],
];

test('a visitor reaches only what is meant for the public', async () => {
  const open = await fieldsNotRefused((await erario.town()).visitor, 'NAO_AUTENTICADO');
  expect(new Set(open)).toEqual(new Set(FOR_THE_PUBLIC));
});

test("a token with no permission reaches only the town's law, and its own identity, files, documents and tarefas", async () => {
  const open = await fieldsNotRefused(await (await erario.town()).as('admin', []), 'SEM_PERMISSAO');
  expect(new Set(open)).toEqual(
    new Set([
      ...FOR_THE_PUBLIC,
      ...[
        'cnae',
        'convenios',
        'feriados',
        'indices',
        'parametro',
        'parametros',
        'receitas',
        'simularAtualizacao',
        'tributos',
      ],
      ...['entrar', 'concluirLoginExterno', 'eu', 'sair', 'encerrarSessao'],
      ...['documento', 'documentos'],
      ...['arquivo', 'buscar', 'cancelarTarefa', 'retomarTarefa', 'tarefa', 'tarefas'],
    ]),
  );
});

test('a permission guards its type by whatever path it is reached', async () => {
  const town = await erario.assessed(CASA);
  await town.pagar((await town.carne('casa'))[1]);
  const partner = await town.as('parceiro');
  const through = (selection) => partner.query(`{ pagamentos { nodes { guia { valor ${selection} } } } }`);
  expect((await through('')).pagamentos.nodes).toEqual([{ guia: { valor: '122.25' } }]);
  for (const selection of [
    'contribuinte { nome }',
    'imovel { endereco }',
    'linhas { debito { id } }',
    'carne { lancamento { id } }',
    'ato { autor }',
    'pdf',
  ]) {
    await expect(through(selection)).rejects.toMatchObject({ code: 'SEM_PERMISSAO' });
  }
});

test('a partner cannot read in a PDF what it may not read in the graph', async () => {
  const town = await erario.assessed(CASA);
  await town.carne('casa');
  const [{ pdf, carne }] = (await town.query('{ guias { nodes { pdf carne { pdf } } } }')).guias.nodes;
  const partner = await town.as('parceiro');
  expect([(await partner.fetch(pdf)).status, (await partner.fetch(carne.pdf)).status]).toEqual([403, 403]);
});

test('a mutation whose result could not be shown is refused before it acts', async () => {
  const town = await erario.assessed(CASA);
  const debitoIds = (await town.query('{ debitos { nodes { id } } }')).debitos.nodes.map(({ id }) => id);
  const clerk = await town.as('admin', ['guias.emitir']);
  await expect(clerk.mutate('emitirGuia', { debitoIds }, 'guia { id }')).rejects.toMatchObject({
    code: 'SEM_PERMISSAO',
  });
  expect((await town.query('{ guias { totalCount } }')).guias.totalCount).toBe(0);
});

/** How many statements a query takes, from its first on `table`. */
async function statementsOf(town, table, query) {
  const spy = jest.spyOn(pg.Client.prototype, 'query');
  const data = await town.query(query);
  // The workers share this process, so only the request's own transaction is counted.
  const calls = spy.mock.calls.map(([statement], index) => ({
    text: statement.text ?? statement,
    client: spy.mock.contexts[index],
  }));
  spy.mockRestore();
  const start = calls.findIndex(({ text }) => text.includes(`from ${table} t`));
  const own = calls.slice(start).filter(({ client }) => client === calls[start].client);
  return { data, count: own.findIndex(({ text }) => text === 'rollback') };
}

test('the number of SQL statements does not grow with the page', async () => {
  const town = await erario.town();
  await town.importar(...Array.from({ length: 12 }, (_, n) => CASA.replace(`casa;${MARIA}`, `casa${n};`)));
  await town.lancar(2025);
  await town.imprimir(2025);
  await town.pagar(
    ...(await town.query('{ guias(first: 200) { nodes { codigoBarras valor vencimento } } }')).guias.nodes,
  );

  async function statements(first) {
    const query = `{ contribuintes(first: ${first}) { nodes { credito certidoes { totalCount }
      imoveis(first: 2) { nodes { titulares { contribuinte { nome } } simularIptu(exercicio: 2026) { total } } }
      debitos(first: 8) { totalCount nodes { descricao situacao fase saldo atualizado { total } lancamento { memoria { formula } carne { id } } } }
      pagamentos(first: 9) { nodes { aplicado retorno { nsa } guia { pix situacao } } } } } }`;
    const { data, count } = await statementsOf(town, 'contribuinte', query);
    expect(data.contribuintes.nodes).toHaveLength(first);
    return count;
  }
  const few = await statements(2);
  expect(few).toBeGreaterThan(10);
  expect(await statements(12)).toBe(few);
});

describe('with three debts that were each inscribed, protested, sued and agreed', () => {
  let town;
  beforeAll(async () => {
    town = await erario.town();
    await comProcuradoria(town);
    for (const numero of [1, 2, 3]) await comDividaCobrada(town, `lote${numero}`, MARIA, 'Maria da Conceição', numero);
  });

  test.each([
    ['debitos', 'debito'],
    ['inscricoesEmDivida', 'inscricao_em_divida'],
    ['cdas', 'cda'],
    ['protestos', 'protesto'],
    ['execucoesFiscais', 'execucao_fiscal'],
    ['parcelamentos', 'parcelamento'],
  ])('no field of %s takes more SQL statements on a longer page', async (list, table) => {
    const node = nodeOf(getNamedType(schema.getQueryType().getFields()[list].type));
    const growing = [];
    for (const field of Object.values(node.getFields())) {
      const [, selection] = /result: (.*) }$/.exec(operationOn({ operation: 'query', field }, FIRST_ID));
      const page = (first) => statementsOf(town, table, `{ ${list}(first: ${first}) { nodes { ${selection} } } }`);
      const [one, all] = [await page(1), await page(50)];
      expect([all.data[list].nodes.length >= 3, one.count > 0]).toEqual([true, true]);
      if (all.count > one.count) growing.push(`${field.name}: ${one.count} to ${all.count}`);
    }
    expect(growing).toEqual([]);
  });
});

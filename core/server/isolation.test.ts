import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runAs } from '../../test/database.js';
import { Client } from '../../test/client.js';
import { useInstallation } from '../../test/installation.js';
import { idPaths, operationOn, rootFields } from '../../test/schema.js';
import { CASA, MARIA, NESGA } from '../../test/town.js';
import { until } from '../../test/wait.js';
import { mudarFase } from '../modules/debitos/index.js';
import { runTarefa } from '../platform/jobs/run-tarefa.js';
import { CITIZEN, newId, sql } from '../platform/index.js';

const erario = useInstallation();

const listener = { nome: 'ouvinte', versaoDaApi: 1, descricao: 'Ouve', eventos: { 'guia.emitida': () => undefined } };

const MORE_ROWS = join(import.meta.dirname, '../../test/busy-town');

/** A town with rows in every table. Both towns get the same roll, CPFs and numbers, so only the tenant tells them apart. */
async function busyTown() {
  const town = await erario.town({ plugins: ['santarem', listener.nome] });
  await town.importar(CASA, NESGA, 'ruim;;;;;;;;;;;;;');
  await town.lancar(2025);
  town.printed = await town.imprimir(2025);
  town.guias = await town.carne('casa');
  await town.pagar(town.guias[1]);
  const debitoIds = [(await town.debitos('nesga'))[0].id];
  await town.mutate('suspenderDebitos', { debitoIds, causa: 'DEPOSITO', processo: '1' });
  town.certidao = await town.mutate(
    'emitirCertidao',
    { cpfCnpj: MARIA, chaveIdempotencia: 'a' },
    'certidao { codigo pdf }',
  );
  await town.mutate('salvarUsuario', {
    login: 'ana',
    nome: 'Ana',
    senha: `senha de ${town.address}`,
    papeis: ['admin'],
  });
  await town.mutate('incluirFeriado', { data: '2025-06-24', nome: 'São João' });
  await town.mutate('informarIndice', { indice: 'ipca', meses: [{ mes: '2024-01', variacao: '1' }], motivo: 'Erro' });
  await town.mutate('fecharDiaContabil', { dia: '2025-01-14' });
  await town.act(async (act) => {
    await mudarFase(act, debitoIds, 'divida_ativa');
    await act.query(sql`insert into rascunho (tarefa_id, lista, chave) values (${town.printed.id}, 'a', 'a')`);
  });
  // For what any id and a sample will not find: more ids to try and, by root field, its `client` and `given` arguments.
  Object.assign(town, { moreIds: [], requests: {} });
  for (const file of readdirSync(MORE_ROWS).sort()) await (await import(join(MORE_ROWS, file))).default(town, erario);
  await until(
    async () =>
      (
        await inTown(
          town,
          "select from consumidor c, contador n where n.nome = 'evento' and valor = cursor and not exists (select from evento_pendente)",
        )
      ).length,
  );
  return town;
}

const tenantOf = (town) => town.session.tenant.id;

async function inTown(town, statement, url = erario.env.DATABASE_URL) {
  return runAs(`${url}?options=${encodeURIComponent(`-c erario.tenant=${town ? tenantOf(town) : ''}`)}`, statement);
}

let a, b, tables;

/** In one statement, as there are more tables than the server takes connections. */
const fromEveryTable = (town, select) => inTown(town, tables.map((table) => `(${select(table)})`).join(' union all '));

const contentsOf = (town) =>
  fromEveryTable(
    town,
    (table) => `select '${table}' as "table", array(select t::text from ${table} t order by 1) as rows`,
  );

async function idsOf(town) {
  const rows = await fromEveryTable(
    town,
    (table) => `select to_jsonb(t) ->> 'id' as id from ${table} t order by 1 limit 1`,
  );
  return rows.flatMap(({ id }) => id ?? []);
}

beforeAll(async () => {
  erario.app.plugins.add(listener);
  [a, b] = [await busyTown(), await busyTown()];
  const found = await inTown(
    null,
    `select tablename from pg_tables where schemaname = 'public' and tablename <> 'migracao'`,
  );
  tables = found.map(({ tablename }) => tablename);
});

describe('in every table', () => {
  test("the server's role sees no row without a tenant, and only its own with one", async () => {
    for (const table of tables) {
      const tenants = async (town) =>
        (await inTown(town, `select distinct tenant_id from ${table}`)).map((row) => row.tenant_id);
      const own = (town) => (table === 'evento_pendente' ? [] : [tenantOf(town)]);
      expect([table, await tenants(null), await tenants(a), await tenants(b)]).toEqual([table, [], own(a), own(b)]);
    }
  });

  test("a town can neither write a row of another's nor change or remove one", async () => {
    const before = await contentsOf(a);
    for (const table of tables) {
      const [{ row }] = await inTown(
        a,
        `select coalesce((select to_json(t) from ${table} t limit 1), '{"tenant_id": "${tenantOf(a)}"}')::text as row`,
      );
      const insert = `insert into ${table} select * from json_populate_record(null::${table}, $row$${row}$row$)`;
      await expect(inTown(b, insert)).rejects.toThrow('row-level security');
      for (const statement of [`update ${table} set tenant_id = '${tenantOf(b)}'`, `delete from ${table}`]) {
        await inTown(b, `${statement} where tenant_id = '${tenantOf(a)}'`).catch((error) =>
          expect(error.code).toBe('42501'),
        );
      }
    }
    expect(await contentsOf(a)).toEqual(before);
  });

  test("a row cannot refer to another town's", async () => {
    const [{ id }] = await inTown(a, 'select id from contribuinte');
    const adopt = `insert into titularidade (id, imovel_id, contribuinte_id, papel) select gen_random_uuid(), id, '${id}', 'proprietario' from imovel`;
    await expect(inTown(b, adopt)).rejects.toThrow('foreign key');
  });
});

describe('in every field of the schema', () => {
  const overHttp = rootFields.filter(({ operation }) => operation !== 'subscription');

  test("one town's token is refused by another", async () => {
    const stranger = new Client(b.address, a.token);
    for (const root of overHttp) expect((await stranger.post(operationOn(root, tenantOf(a)))).status).toBe(401);
    const feed = stranger.subscribe('subscription { eventoPublicado(after: "0") { id } }');
    expect(await until(() => feed.end)).toMatchObject({ code: 4403 });
    expect(feed.values).toEqual([]);
  });

  describe("one town's ids find nothing in another, where the same request with its own does", () => {
    let before, foreign, own;
    beforeAll(async () => {
      // As the end of each test does, which would otherwise count as a change.
      await a.silence();
      before = await contentsOf(a);
      // Each convênio has records of its own kind.
      const convenios = (await inTown(b, 'select id from convenio')).map(({ id }) => id);
      [foreign, own] = [await idsOf(a), [...(await idsOf(b)), ...convenios, ...b.moreIds]];
    });

    const nothing = (result) => result === null || result.totalCount === 0;
    const places = overHttp.flatMap((root) => idPaths(root.field.args).map((path) => [root.field.name, path, root]));

    test.each(places)('at %s %s', async (_, path, root) => {
      const { client: named, given } = b.requests[root.field.name] ?? {};
      const outcomes = new Set();
      for (const id of foreign) {
        const client =
          named ?? (root.field.extensions.access === CITIZEN ? await b.cidadao(`${newId()}@exemplo.test`) : b);
        const { data, errors } = await client.request(operationOn(root, id, path, given));
        outcomes.add(errors ? errors[0].extensions.code : nothing(data.result) && 'NAO_ENCONTRADO');
      }
      expect([...outcomes]).toEqual(['NAO_ENCONTRADO']);
      if (root.operation !== 'query' || path.startsWith('filtro')) return;
      const answers = await Promise.all(own.map((id) => b.request(operationOn(root, id, path, given))));
      expect(answers.some(({ data }) => data && !nothing(data.result))).toBe(true);
    });

    test('and the town whose ids they are is unchanged', async () => {
      expect(await contentsOf(a)).toEqual(before);
    });
  });
});

test("one town's files, documents and certidão codes are not found in another", async () => {
  const inB = (path) => b.fetch(path.replace(a.session.tenant.slug, b.session.tenant.slug));
  for (const path of [a.printed.arquivos['guias.csv'], a.certidao.pdf]) {
    expect([(await a.fetch(path)).status, (await b.fetch(path)).status, (await inB(path)).status]).toEqual([
      200, 401, 404,
    ]);
  }
  const verify = ({ visitor }) => visitor.query(`{ certidaoVerificada(codigo: "${a.certidao.codigo}") { valida } }`);
  expect([await verify(a), await verify(b)]).toEqual([
    { certidaoVerificada: { valida: true } },
    { certidaoVerificada: null },
  ]);
});

test("one town's login and cookie are worth nothing in another", async () => {
  const entrar = (town) =>
    town.visitor.post(`mutation { entrar(input: { login: "ana", senha: "senha de ${a.address}" }) { eu { nome } } }`);
  expect((await (await entrar(b)).json()).errors[0].extensions.code).toBe('NAO_AUTENTICADO');
  const [cookie] = (await entrar(a)).headers.get('set-cookie').split(';');
  const eu = async (town) => (await (await town.visitor.post('{ eu { nome } }', {}, { cookie })).json()).data;
  expect([await eu(a), await eu(b)]).toEqual([{ eu: { nome: 'Ana' } }, null]);
});

test("one town's barcode settles nothing in another, though both have the same roll and convênio", async () => {
  expect(await b.pagar(a.guias[2])).toMatchObject({ aplicado: '0.00', naoIdentificado: '122.25' });
});

test("one town's job is not run, followed or seen from another", async () => {
  await inTown(
    a,
    `update tarefa set estado = 'PENDENTE', disponivel_em = now() + interval '1 day' where id = '${a.printed.id}'`,
  );
  await runTarefa(b.session, a.printed.id);
  expect((await a.query(`{ tarefa(id: "${a.printed.id}") { estado } }`)).tarefa.estado).toBe('PENDENTE');

  const feed = b.subscribe(`subscription { tarefaAtualizada(id: "${a.printed.id}") { id } }`);
  await until(() => feed.end);
  expect([feed.values, feed.end].flat(2)).toContainEqual(
    expect.objectContaining({ extensions: expect.objectContaining({ code: 'NAO_ENCONTRADO' }) }),
  );
});

test('a guia is followed in its own town, and in no other', async () => {
  const query = `subscription { guiaAtualizada(id: "${a.guias[1].id}") { situacao } }`;
  const [own, other] = [a.subscribe(query), b.subscribe(query)];
  await until(() => own.values.length > 0 && other.end);
  expect(own.values).toEqual([{ situacao: 'PAGA' }]);
  expect([other.values, other.end].flat(2)).toContainEqual(
    expect.objectContaining({ extensions: expect.objectContaining({ code: 'NAO_ENCONTRADO' }) }),
  );
  await own.close();
});

test("a subscriber hears its own town's events and no other's", async () => {
  const feed = b.subscribe('subscription { eventoPublicado(after: "0") { id dados } }');
  await a.mutate('emitirCertidao', { cpfCnpj: MARIA });
  const { id } = await b.mutate('emitirCertidao', { cpfCnpj: MARIA }, 'certidao { id }');
  await until(() => feed.values.some(({ dados }) => dados.certidaoId === id));
  expect(feed.values.map((event) => event.id)).toEqual(
    (await inTown(b, 'select id from evento order by numero')).map((row) => row.id),
  );
  await feed.close();
});

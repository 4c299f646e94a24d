import { definePlugin, sql } from 'erario/plugin';
import { refusal } from '../../../test/client.js';
import { runAs } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { setTenantPlugins, updateTenant } from '../tenancy/manage-tenants.js';
import { checkInstallation } from '../upgrade.js';
import { checkPlugin } from './check-plugin.js';

const erario = useInstallation();

let failures = 0;

const cupons = definePlugin({
  nome: 'cupons',
  versaoDaApi: 1,
  descricao: 'Um cupom para cada pagamento',
  permissoes: { 'cupons.ler': 'Ver cupons' },
  migracoes: [
    { nome: '1', sql: `create table cupons_cupom (tenant_id uuid, pagamento_id uuid); call isolar('cupons_cupom')` },
  ],
  eventos: {
    async 'pagamento.recebido'({ dados }, { consultar }) {
      await consultar(sql`insert into cupons_cupom (pagamento_id) values (${dados.pagamentoId})`);
      if (failures-- > 0) throw new Error('falhou');
    },
  },
  graphql: {
    tipos: 'extend type Query { "Quantos há." cuponsEmitidos: Int! }',
    campos: {
      'Query.cuponsEmitidos': {
        permissao: 'cupons.ler',
        resolver: async ({ consultar }) => (await consultar(sql`select from cupons_cupom`)).length,
      },
    },
  },
});

function townWith(plugin) {
  erario.app.plugins.add(plugin);
  return erario.town({ plugins: ['santarem', plugin.nome] });
}

test('a feature plugin gets its table, its field and each event once, though its handler fails, and only where it is enabled', async () => {
  const [town, neighbour, without] = [await townWith(cupons), await townWith(cupons), await erario.town()];
  await town.importar(CASA);
  await town.lancar(2025);
  failures = 1;
  await town.pagar(...(await town.carne('casa')).slice(1, 3));

  const count = async (client) => (await client.query('{ cuponsEmitidos }')).cuponsEmitidos;
  expect(await until(() => count(town))).toBe(2);
  expect(erario.takeErrors()).toMatchObject([{ plugin: 'cupons', err: { message: 'falhou' } }]);
  expect(await count(neighbour)).toBe(0);
  await expect(count(without)).rejects.toMatchObject(refusal('SEM_PERMISSAO', 'não usa'));
  await expect(count(await town.as('fiscal'))).rejects.toMatchObject(refusal('SEM_PERMISSAO', 'cupons.ler'));
});

test.each([
  [
    'a table outside row-level security',
    { migracoes: [{ nome: '1', sql: 'create table torto_t (id int)' }] },
    'fora da segurança por linha',
  ],
  [
    'a table that is not prefixed',
    { migracoes: [{ nome: '1', sql: `create table t (tenant_id uuid); call isolar('t')` }] },
    'começar por "torto_"',
  ],
  [
    'a key that towns would share',
    { migracoes: [{ nome: '1', sql: `create table torto_t (tenant_id uuid, id int unique); call isolar('torto_t')` }] },
    'chave única sem a coluna tenant_id',
  ],
  [
    'a field that is not prefixed',
    { graphql: { tipos: 'extend type Query { total: Int }', campos: {} } },
    'começar por "torto"',
  ],
  [
    'a field with no permission',
    { graphql: { tipos: 'extend type Query { tortoTotal: Int }', campos: {} } },
    'falta "Query.tortoTotal"',
  ],
])('a plugin with %s is refused with the reason, and leaves nothing behind', async (_, parts, reason) => {
  await expect(townWith({ nome: 'torto', versaoDaApi: 1, descricao: 'Torto', ...parts })).rejects.toThrow(reason);
  await checkInstallation(erario.app);
});

test('a town has exactly one legislation, and a plugin from a newer release is refused', async () => {
  await expect(erario.town({ plugins: ['santarem', 'muriae'] })).rejects.toThrow('este teria 2');
  await expect(erario.town({ plugins: ['atlantida'] })).rejects.toThrow('O plugin "atlantida" não pôde ser carregado');
  expect(() => checkPlugin({ ...cupons, versaoDaApi: 2 })).toThrow('pede a versão 2');
});

test('a table that loses its isolation stops the next start', async () => {
  await runAs(erario.env.DATABASE_OWNER_URL, 'alter table imovel no force row level security');
  await expect(checkInstallation(erario.app)).rejects.toThrow('"imovel" está fora da segurança por linha');
  await runAs(erario.env.DATABASE_OWNER_URL, 'alter table imovel force row level security');
});

test("handlers that hang do not hold up any town's events", async () => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  let hanging = 0;
  const eventos = { 'certidao.emitida': () => ++hanging && released };
  const lento = definePlugin({ nome: 'lento', versaoDaApi: 1, descricao: 'Lento', eventos });
  const towns = [await townWith(lento), await townWith(lento), await townWith(lento)];
  for (const town of towns) await town.mutate('emitirCertidao', { cpfCnpj: MARIA });
  await until(() => hanging === towns.length);

  await towns[0].mutate('emitirCertidao', { cpfCnpj: MARIA });
  await until(async () => (await towns[0].query('{ eventos { totalCount } }')).eventos.totalCount === 2);
  expect(hanging).toBe(towns.length);
  release();
});

test('a plugin that no longer loads stops the next start, naming its town and the way out', async () => {
  const town = await erario.town();
  const { slug } = town.session.tenant;
  await town.act((act) => updateTenant(act, {}, ['/nao/existe']));
  await expect(checkInstallation(erario.app)).rejects.toThrow(`troque-o com "erario tenant plugins ${slug} `);
  await setTenantPlugins(erario.app, slug, ['santarem']);
  await checkInstallation(erario.app);
});

import type pg from 'pg';
import { comparar, Recusa } from '../../kernel/index.js';
import type { App } from '../app.js';
import { migrateQueues } from '../jobs/queues.js';
import type { Plugin } from '../plugins/define-plugin.js';
import { tablesOutsideIsolation } from './isolation.js';
import { connectOrExplain, createPool, runSql } from './pool.js';
import { grantToServerRole } from './server-role.js';
import { sql } from './sql.js';

/** Plain SQL, run once. The core's run in the order of their names, whichever module holds them. */
export interface Migration {
  readonly name: string;
  readonly sql: string;
}

interface Step extends Migration {
  readonly plugin?: Plugin;
}

const MIGRATION_LOCK = 0x45_52_41_52;

async function appliedNames(connection: pg.Pool | pg.ClientBase): Promise<string[]> {
  const [found] = await runSql<{ readable: boolean | null }>(
    connection,
    sql`select has_table_privilege(to_regclass('public.migracao'), 'select') as readable`,
  );
  if (!found?.readable) return [];
  return (await runSql<{ nome: string }>(connection, sql`select nome from migracao`)).map((row) => row.nome);
}

/** What is still to run. A database that a newer release has migrated is refused. */
export async function pendingMigrations(
  app: App,
  plugins: readonly Plugin[],
  connection: pg.Pool | pg.ClientBase = app.pool,
): Promise<Step[]> {
  const core = app.all('migrations').sort((a, b) => comparar(a.name, b.name));
  const applied = await appliedNames(connection);
  const unknown = applied.find((name) => !name.includes('/') && !core.some((step) => step.name === name));
  if (unknown) {
    const message = `O banco foi migrado por uma versão mais nova do Erário (migração ${unknown}). Atualize o Erário.`;
    throw new Recusa('CONFIGURACAO_INVALIDA', message);
  }
  const ofPlugins = plugins.flatMap((plugin) =>
    (plugin.migracoes ?? []).map((step) => ({ name: `${plugin.nome}/${step.nome}`, sql: step.sql, plugin })),
  );
  return [...core, ...ofPlugins].filter((step) => !applied.includes(step.name));
}

async function tableNames(client: pg.ClientBase): Promise<string[]> {
  const rows = await runSql<{ name: string }>(
    client,
    sql`select tablename as name from pg_tables where schemaname = 'public'`,
  );
  return rows.map((row) => row.name);
}

async function applyPluginStep(client: pg.ClientBase, step: Step, plugin: Plugin): Promise<void> {
  const refuse = (reason: string) => new Recusa('PLUGIN_INVALIDO', `A migração "${step.name}" foi desfeita: ${reason}`);
  const before = await tableNames(client);
  await client.query(step.sql).catch((error: unknown) => {
    throw refuse((error as Error).message);
  });
  const prefix = `${plugin.nome.replaceAll('-', '_')}_`;
  const stray = (await tableNames(client)).find((name) => !before.includes(name) && !name.startsWith(prefix));
  if (stray) throw refuse(`o nome da tabela "${stray}" deve começar por "${prefix}".`);
  const [exposed] = await tablesOutsideIsolation(client);
  if (exposed) throw refuse(`a tabela "${exposed.name}" ${exposed.problem}.`);
}

/** Brings the schema up to date as its owner, all or nothing and one process at a time. Gives what it ran. */
export async function migrateSchema(app: App, ownerUrl: string, plugins: readonly Plugin[]): Promise<string[]> {
  const pool = createPool(ownerUrl, app.log, 1);
  const client = await connectOrExplain(pool, 'DATABASE_OWNER_URL');
  try {
    await client.query(`select pg_advisory_lock(${MIGRATION_LOCK})`);
    await migrateQueues(client);
    await client.query('begin');
    await client.query(
      'create table if not exists migracao (nome text primary key, aplicada_em timestamptz default now())',
    );
    const steps = await pendingMigrations(app, plugins, client);
    for (const step of steps) {
      await (step.plugin ? applyPluginStep(client, step, step.plugin) : client.query(step.sql));
      await runSql(client, sql`insert into migracao (nome) values (${step.name})`);
    }
    await grantToServerRole(client, app.settings.databaseUrl);
    await client.query('commit');
    return steps.map((step) => step.name);
  } finally {
    // Closing the connection rolls back whatever did not commit and frees the lock.
    client.release(true);
    await pool.end();
  }
}

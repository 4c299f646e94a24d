import { distintos, Recusa } from '../kernel/index.js';
import type { App } from './app.js';
import { perform, type Act } from './audit/act.js';
import { takeTurn } from './database/counter.js';
import { tablesOutsideIsolation } from './database/isolation.js';
import { migrateSchema, pendingMigrations } from './database/migrate.js';
import { connectOrExplain } from './database/pool.js';
import { checkServerRole } from './database/server-role.js';
import type { Session } from './database/transaction.js';
import type { Plugin } from './plugins/define-plugin.js';
import { listTenants, openSession } from './tenancy/tenant.js';

/** Every plugin that some town uses. A broken one is refused here, with the town, the reason and the way out. */
export async function pluginsInUse(app: App): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const tenant of await listTenants(app)) {
    try {
      plugins.push(...(await app.plugins.of(tenant)));
    } catch (error) {
      if (!(error instanceof Recusa)) throw error;
      const remedy = `Conserte-o, ou troque-o com "erario tenant plugins ${tenant.slug} --plugin NOME|CAMINHO".`;
      throw new Recusa(error.codigo, `Município "${tenant.slug}": ${error.message} ${remedy}`);
    }
  }
  return distintos(plugins);
}

function ownerUrl(app: App): string {
  if (app.settings.databaseOwnerUrl) return app.settings.databaseOwnerUrl;
  const message =
    'O banco precisa de migrações. Rode "erario migrate" com DATABASE_OWNER_URL, o endereço do dono do banco.';
  throw new Recusa('CONFIGURACAO_INVALIDA', message);
}

/** Runs the core's and these plugins' migrations, if any is pending. */
export async function upgradeSchema(app: App, plugins: readonly Plugin[]): Promise<string[]> {
  return (await pendingMigrations(app, plugins)).length > 0 ? migrateSchema(app, ownerUrl(app), plugins) : [];
}

export async function prepareTenant(act: Act): Promise<void> {
  for (const module of act.app.modules) {
    await module.prepareTenant?.(act);
    await act.flush();
  }
}

export function prepareAgain(session: Session): Promise<void> {
  return perform(session, { tipo: 'prepararMunicipio' }, async (act) => {
    await takeTurn(act, 'preparar');
    await prepareTenant(act);
  });
}

/** Migrates the core and the plugins in use, and gives each town what a new release or plugin adds. Gives what it ran. */
export async function upgrade(app: App): Promise<string[]> {
  const ofCore = await migrateSchema(app, ownerUrl(app), []);
  (await connectOrExplain(app.pool, 'DATABASE_URL')).release();
  await checkServerRole(app.pool);
  const ofPlugins = await upgradeSchema(app, await pluginsInUse(app));
  for (const { slug } of await listTenants(app)) await prepareAgain(await openSession(app, slug));
  return [...ofCore, ...ofPlugins];
}

/** What every command needs: a database of this release, reached through a role that row-level security holds. */
export async function ensureCurrent(app: App): Promise<void> {
  // The server's role may not exist before the first migration, which creates it.
  const client = await connectOrExplain(app.pool, 'DATABASE_URL').catch((error: unknown) => {
    if (!app.settings.databaseOwnerUrl) throw error;
  });
  client?.release();
  if (client) await checkServerRole(app.pool);
  if (!client || (await pendingMigrations(app, [])).length > 0) await upgrade(app);
}

/** What a server or worker needs besides: plugins that load and are migrated, and no table open to another town. */
export async function checkInstallation(app: App): Promise<void> {
  await upgradeSchema(app, await pluginsInUse(app));
  const [exposed] = await tablesOutsideIsolation(app.pool);
  if (exposed) throw new Recusa('CONFIGURACAO_INVALIDA', `A tabela "${exposed.name}" ${exposed.problem}.`);
}

import { distintos, Recusa } from '../kernel/index.js';
import type { App } from './app.js';
import { migrateSchema, pendingMigrations } from './database/migrate.js';
import type { Plugin } from './plugins/define-plugin.js';
import { listTenants } from './tenancy/tenant.js';

/** Every plugin that some town uses. A broken one is refused here, with the reason. */
export async function pluginsInUse(app: App): Promise<Plugin[]> {
  return app.plugins.of({ plugins: distintos((await listTenants(app)).flatMap((tenant) => tenant.plugins)) });
}

export function ownerUrl(app: App): string {
  if (app.settings.databaseOwnerUrl) return app.settings.databaseOwnerUrl;
  const message =
    'O banco precisa de migrações. Rode "erario migrate" com DATABASE_OWNER_URL, o endereço do dono do banco.';
  throw new Recusa('CONFIGURACAO_INVALIDA', message);
}

/** Runs the core's and these plugins' migrations, if any is pending. */
export async function upgradeSchema(app: App, plugins: readonly Plugin[]): Promise<void> {
  if ((await pendingMigrations(app, plugins)).length > 0) await migrateSchema(app, ownerUrl(app), plugins);
}

import { MODULES } from '../modules/index.js';
import { App } from '../platform/app.js';
import type { Session } from '../platform/database/transaction.js';
import { acquireEmbeddedPostgres } from '../platform/embedded/index.js';
import { readSettings, type Settings } from '../platform/settings.js';
import { openSession } from '../platform/tenancy/tenant.js';
import { ensureCurrent } from '../platform/upgrade.js';
import { remark } from './output.js';

async function databaseOf({ databaseUrl, databaseOwnerUrl, dataDir }: Settings) {
  if (databaseUrl) return { url: databaseUrl, ownerUrl: databaseOwnerUrl, release: () => Promise.resolve() };
  return acquireEmbeddedPostgres(dataDir, { onStatus: remark });
}

/** Opens the installation that the environment names, as it is, and closes it whatever happens. */
export async function withDatabase<T>(use: (app: App) => Promise<T>): Promise<T> {
  const settings = readSettings();
  const database = await databaseOf(settings);
  const app = new App({ ...settings, databaseUrl: database.url, databaseOwnerUrl: database.ownerUrl }, MODULES);
  try {
    return await use(app);
  } finally {
    await app.close();
    await database.release();
  }
}

/** The same, migrated first if it needs to be and the owner's address is at hand. */
export function withApp<T>(use: (app: App) => Promise<T>): Promise<T> {
  return withDatabase(async (app) => {
    await ensureCurrent(app);
    return use(app);
  });
}

export function withTown<T>(slug: string, use: (session: Session) => Promise<T>): Promise<T> {
  return withApp(async (app) => use(await openSession(app, slug)));
}

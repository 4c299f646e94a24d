import { setTimeout as sleep } from 'node:timers/promises';
import { purgeLinks } from '../core/platform/access/links.js';
import type { App } from '../core/platform/app.js';
import { write } from '../core/platform/database/transaction.js';
import { purgeLooseUploads } from '../core/platform/files/loose-uploads.js';
import { listTenants, openSession } from '../core/platform/tenancy/tenant.js';

const PURGE_MS = 10 * 60_000;

/** Removes what has expired and is part of no record. Any number of workers may do so at once. */
export async function purgeTenant(app: App, slug: string): Promise<void> {
  const session = await openSession(app, slug);
  await write(session, purgeLinks);
  await purgeLooseUploads(session);
}

export async function keepPurging(app: App, stop: AbortSignal): Promise<void> {
  const report = (tenant?: string) => (error: unknown) => {
    app.log.error({ err: error, tenant }, 'purge failed');
    return [];
  };
  while (await sleep(PURGE_MS, true, { signal: stop }).catch(() => false)) {
    for (const { slug } of await listTenants(app).catch(report())) {
      if (!stop.aborted) await purgeTenant(app, slug).catch(report(slug));
    }
  }
}

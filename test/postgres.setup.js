import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { acquireEmbeddedPostgres } from '../dist/core/platform/embedded/index.js';

/** One real PostgreSQL for the whole run, in which each test file makes a database of its own. */
export default async function () {
  const folder = mkdtempSync(join(tmpdir(), 'erario-tests-'));
  const cluster = await acquireEmbeddedPostgres(folder);
  globalThis.postgres = { folder, cluster };
  process.env.ERARIO_TEST_POSTGRES = JSON.stringify({ url: cluster.url, ownerUrl: cluster.ownerUrl });
}

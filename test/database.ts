import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

export async function runAs(connectionString, statement) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  return (await client.query(statement).finally(() => client.end())).rows;
}

/** An empty database and data folder, as the environment variables that name them. */
export async function createDatabase() {
  const { url, ownerUrl } = JSON.parse(process.env.ERARIO_TEST_POSTGRES);
  const name = `test_${randomBytes(6).toString('hex')}`;
  await runAs(ownerUrl, `create database ${name}`);
  const env = {
    DATABASE_URL: url.replace(/[^/]+$/, name),
    DATABASE_OWNER_URL: ownerUrl.replace(/[^/]+$/, name),
    ERARIO_DATA_DIR: mkdtempSync(join(tmpdir(), 'erario-data-')),
    PORT: '0',
  };
  return { env, remove: () => rmSync(env.ERARIO_DATA_DIR, { recursive: true }) };
}

/** Every row of these tables in a town, as text: what a copy of the database would give away. */
export async function dumpOf(erario, town, ...tables) {
  const url = `${erario.env.DATABASE_URL}?options=${encodeURIComponent(`-c erario.tenant=${town.session.tenant.id}`)}`;
  const rows = await runAs(url, tables.map((table) => `select t::text from ${table} t`).join(' union all '));
  return rows.map(({ t }) => t).join('\n');
}

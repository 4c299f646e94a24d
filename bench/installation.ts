import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { importarCadastro } from '../core/demo/arquivos.js';
import { cadastroDeExemplo } from '../core/demo/cadastro.js';
import { anoDe, dataNoFuso } from '../core/kernel/index.js';
import { CONVENIO_DE_EXEMPLO, salvarConvenio } from '../core/modules/guias/index.js';
import { MODULES } from '../core/modules/index.js';
import { App } from '../core/platform/app.js';
import type { Session } from '../core/platform/database/transaction.js';
import { acquireEmbeddedPostgres, type EmbeddedPostgres } from '../core/platform/embedded/index.js';
import { readSettings } from '../core/platform/settings.js';
import { createTenant } from '../core/platform/tenancy/manage-tenants.js';
import { openSession } from '../core/platform/tenancy/tenant.js';
import { upgrade } from '../core/platform/upgrade.js';

export const TOWN = 'santarem';
export const EXERCICIO = anoDe(dataNoFuso(new Date(), 'America/Santarem')) + 1;

const inDatabase = (url: string, name: string) => url.replace(/[^/]+$/, name);

/** One database of the benchmark's cluster. */
export class Database {
  constructor(
    readonly name: string,
    readonly dataDir: string,
    private readonly cluster: EmbeddedPostgres,
  ) {}

  get environment(): NodeJS.ProcessEnv {
    const { url, ownerUrl } = this.cluster;
    return {
      ERARIO_DATA_DIR: this.dataDir,
      DATABASE_URL: inDatabase(url, this.name),
      DATABASE_OWNER_URL: inDatabase(ownerUrl, this.name),
    };
  }

  withApp<T>(use: (app: App) => Promise<T>): Promise<T> {
    return withAppOf(this.environment, use);
  }

  withTown<T>(use: (session: Session) => Promise<T>): Promise<T> {
    return this.withApp(async (app) => use(await openSession(app, TOWN)));
  }

  /** Copying by file also takes a checkpoint, so what follows does not pay for what came before. */
  async copy(name: string): Promise<Database> {
    await this.asOwner('vacuum analyze');
    await this.asOwner(`create database ${name} template ${this.name} strategy file_copy`, 'postgres');
    return new Database(name, this.dataDir, this.cluster);
  }

  async drop(): Promise<void> {
    await this.asOwner(`drop database ${this.name}`, 'postgres');
  }

  async bytes(): Promise<number> {
    const [row] = await this.asOwner<{ size: string }>('select pg_database_size(current_database()) as size');
    return Number(row?.size);
  }

  private async asOwner<Row extends object>(statement: string, database = this.name): Promise<Row[]> {
    const client = new pg.Client({ connectionString: inDatabase(this.cluster.ownerUrl, database) });
    await client.connect();
    return (await client.query<Row>(statement).finally(() => client.end())).rows;
  }
}

export async function withAppOf<T>(environment: NodeJS.ProcessEnv, use: (app: App) => Promise<T>): Promise<T> {
  const settings = readSettings(environment);
  const app = new App({ ...settings, databaseUrl: settings.databaseUrl ?? '' }, MODULES);
  return use(app).finally(() => app.close());
}

/** A throwaway embedded PostgreSQL, with its usual settings, holding one town. */
export async function withEmptyTown<T>(use: (database: Database) => Promise<T>): Promise<T> {
  const dataDir = await mkdtemp(join(tmpdir(), 'erario-bench-'));
  const cluster = await acquireEmbeddedPostgres(dataDir, { onStatus: console.error });
  try {
    const database = new Database('erario', dataDir, cluster);
    await database.withApp(async (app) => {
      await upgrade(app);
      await createTenant(app, { slug: TOWN, plugins: [TOWN] }, (act) => salvarConvenio(act, CONVENIO_DE_EXEMPLO));
    });
    return await use(database);
  } finally {
    await cluster.release();
    await rm(dataDir, { recursive: true });
  }
}

export function withRoll<T>(imoveis: number, use: (database: Database) => Promise<T>): Promise<T> {
  return withEmptyTown(async (database) => {
    console.error(`Importing ${imoveis} imóveis…`);
    await database.withTown((session) => importarCadastro(session, cadastroDeExemplo('bench', imoveis)));
    return use(database);
  });
}

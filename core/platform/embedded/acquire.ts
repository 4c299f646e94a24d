import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { Recusa } from '../../kernel/index.js';
import { createCluster, ensurePasswords, urlsOf, type Urls } from './create-cluster.js';
import { FileLock, withLockFile } from './file-lock.js';
import { Launcher } from './launcher.js';
import { layoutOf, type Layout } from './layout.js';
import { causeOf, type OnStatus } from './run.js';
import { readPidFile, removeStalePidFile, startServer, stopServer } from './server.js';

const PATIENCE_MS = 120_000;
const RETRY_MS = 100;
/** SQLSTATE classes that waiting does not mend: a refused login, a missing database. */
const LASTING_FAILURE = /^(28|3D)/;

export interface EmbeddedPostgres extends Urls {
  /** Gives up this hold. The last one out stops the server and waits for it. May be called again. */
  release(): Promise<void>;
}

/** Holds the private PostgreSQL of a data folder, creating and starting it unless another process has. */
export async function acquireEmbeddedPostgres(
  dataDir: string,
  { onStatus }: { onStatus?: OnStatus } = {},
): Promise<EmbeddedPostgres> {
  assertSupportedSystem();
  const layout = layoutOf(dataDir);
  try {
    await mkdir(layout.home, { recursive: true, mode: 0o700 });
    return await hold(layout, onStatus);
  } catch (error) {
    if (error instanceof Recusa) throw error;
    const message = `Não foi possível iniciar o PostgreSQL embutido em ${layout.home}: ${causeOf(error)}`;
    throw new Recusa('CONFIGURACAO_INVALIDA', message, 'ERARIO_DATA_DIR');
  }
}

async function hold(layout: Layout, onStatus?: OnStatus): Promise<EmbeddedPostgres> {
  const holders = new FileLock(layout.holdersLock);
  let released: Promise<void> | undefined;
  const release = () => (released ??= leave(layout, holders));
  try {
    // Whoever is stopping the server has this lock exclusively, so we wait for the end of that.
    await holders.shared();
    const urls = await withLockFile(layout.startLock, async (startLock) => {
      await startLock.exclusive();
      return joinOrStart(layout, onStatus);
    });
    return { ...urls, release };
  } catch (error) {
    await release();
    throw error;
  }
}

async function leave(layout: Layout, holders: FileLock): Promise<void> {
  try {
    if ((await holders.tryExclusive()) && existsSync(layout.home)) await stopServer(layout);
  } finally {
    holders.close();
  }
}

/** A server that is there but does not answer is recovering, or its last processes are dying: both pass. */
async function joinOrStart(layout: Layout, onStatus?: OnStatus): Promise<Urls> {
  const deadline = Date.now() + PATIENCE_MS;
  for (let attempt = 1; ; attempt++) {
    await withLockFile(layout.serverLock, async (serverLock) => {
      if (await serverLock.tryExclusive()) await start(layout, serverLock, onStatus);
    });
    const urls = await answeringUrls(layout);
    if (urls) return urls;
    if (Date.now() > deadline) throw new Error(`o servidor não responde. Veja ${layout.log}.`);
    if (attempt === 20) onStatus?.('Aguardando o PostgreSQL responder…');
    await sleep(RETRY_MS);
  }
}

async function start(layout: Layout, serverLock: FileLock, onStatus?: OnStatus): Promise<void> {
  const launcher = await Launcher.for(layout, serverLock, onStatus);
  if (!existsSync(layout.cluster)) {
    onStatus?.(`Criando o banco de dados em ${layout.home}…`);
    await createCluster(layout, launcher);
  }
  await removeStalePidFile(layout);
  await ensurePasswords(layout, launcher);
  await startServer(layout, launcher, onStatus);
}

async function answeringUrls(layout: Layout): Promise<Urls | undefined> {
  const server = await readPidFile(layout);
  if (!server?.ready) return undefined;
  const urls = await urlsOf(layout, server.port);
  const remedy = `Encerre os outros processos do Erário e repita, sem o arquivo ${layout.passwords}, para gerar novas senhas.`;
  if (!urls) throw new Error(`as senhas se perderam. ${remedy}`);

  const client = new pg.Client({ connectionString: urls.ownerUrl, ssl: false, connectionTimeoutMillis: 5000 });
  try {
    await client.on('error', () => undefined).connect();
    return urls;
  } catch (error) {
    if (!(error instanceof pg.DatabaseError && LASTING_FAILURE.test(error.code ?? ''))) return undefined;
    throw new Error(error.code === '28P01' ? `a senha foi recusada. ${remedy}` : error.message, { cause: error });
  } finally {
    await client.end();
  }
}

function assertSupportedSystem(): void {
  const alternative = 'ou aponte DATABASE_URL e DATABASE_OWNER_URL para um servidor PostgreSQL.';
  if (process.platform === 'win32') {
    throw new Recusa('CONFIGURACAO_INVALIDA', `O PostgreSQL embutido não roda no Windows. Use o WSL ${alternative}`);
  }
  if (process.getuid?.() === 0 && !existsSync('/proc/self/fd')) {
    const message = `Sem /proc, o PostgreSQL embutido não roda como root. Use um usuário comum ${alternative}`;
    throw new Recusa('CONFIGURACAO_INVALIDA', message);
  }
}

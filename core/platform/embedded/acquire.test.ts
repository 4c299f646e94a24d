import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { acquireEmbeddedPostgres } from './index.js';

const asRoot = process.getuid() === 0;
const testAsRoot = asRoot ? test : test.skip;

/** Another Erário process. On SIGINT it runs one more query, as a server that is draining would, and then leaves. */
const HOLDER = `
  import pg from 'pg';
  import { acquireEmbeddedPostgres } from './dist/core/platform/embedded/index.js';
  const postgres = await acquireEmbeddedPostgres(process.argv[1]);
  process.on('SIGINT', async () => {
    const client = new pg.Client(postgres.url);
    await client.connect();
    await client.query('select pg_sleep(0.2)');
    await client.end();
    await postgres.release();
    process.exit(0);
  });
  console.log(postgres.ownerUrl);
  process.stdin.resume().on('end', () => process.exit(1));`;

let home;
let dataDir;
let cleanUps;

beforeEach(() => {
  // mkdtemp makes a 0700 folder, so every test here runs under a private home.
  home = fs.mkdtempSync(join(tmpdir(), 'erario-embedded-'));
  dataDir = join(home, "pasta d'água", 'x'.repeat(120));
  cleanUps = [];
});

afterEach(async () => {
  for (const cleanUp of cleanUps) await cleanUp();
  fs.rmSync(home, { recursive: true });
});

async function acquire(folder = dataDir) {
  const postgres = await acquireEmbeddedPostgres(folder);
  cleanUps.push(postgres.release);
  return postgres;
}

function spawnHolder() {
  const child = spawn(process.execPath, ['--input-type=module', '--eval', HOLDER, dataDir], {
    cwd: join(import.meta.dirname, '../../..'),
    detached: true,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit').then(([code]) => code);
  const firstLine = once(createInterface(child.stdout), 'line').then(([line]) => line);
  const signalGroup = (signal) => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, signal);
    return exited;
  };
  cleanUps.push(() => signalGroup('SIGINT'));
  return { ownerUrl: Promise.race([firstLine, exited]), signalGroup };
}

async function query(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries === 6000) throw new Error(`Never came true: ${condition}`);
    await sleep(10);
  }
}

const file = (path) => join(dataDir, 'postgres', path);
const pidFile = () => file('cluster/postmaster.pid');
const isRunning = () => fs.existsSync(pidFile());
const serverPid = () => parseInt(fs.readFileSync(pidFile(), 'utf8'));
const save = ({ ownerUrl }) => query(ownerUrl, `create table saldo as select 'São João' as nome`);
const expectSaved = async ({ ownerUrl }) =>
  expect(await query(ownerUrl, 'table saldo')).toEqual([{ nome: 'São João' }]);

test('neither role escapes row-level security, and only the owner owns or creates anything', async () => {
  const { url, ownerUrl } = await acquire();
  const powers = `select rolsuper or rolbypassrls or rolcreaterole as escapes, rolcreatedb as creates,
    pg_has_role(datdba, 'member') as owns from pg_roles, pg_database where rolname = user and datname = 'erario'`;
  expect(await query(ownerUrl, powers)).toEqual([{ escapes: false, creates: true, owns: true }]);
  expect(await query(url, powers)).toEqual([{ escapes: false, creates: false, owns: false }]);
  await expect(query(url, 'create table t ()')).rejects.toThrow('permission denied');
});

test('the database is UTF-8, durable, on loopback only, and closed to anyone without the password', async () => {
  const { url } = await acquire();
  const settings = { server_encoding: 'UTF8', listen_addresses: '127.0.0.1', fsync: 'on', synchronous_commit: 'on' };
  for (const [name, value] of Object.entries(settings)) {
    expect(await query(url, `show ${name}`)).toEqual([{ [name]: value }]);
  }
  await expect(query(url.replace(/:\w+@/, ':errada@'), 'select')).rejects.toThrow('password authentication failed');
  await expect(query(url.replace('//erario:', '//postgres:'), 'select')).rejects.toThrow('no pg_hba.conf entry');
  expect(fs.statSync(file('passwords.json')).mode & 0o777).toBe(0o600);
});

test('the first in starts the server, the last out stops it, and the data stays', async () => {
  const [first, second] = [await acquire(), await acquire()];
  await save(first);
  await first.release();
  await first.release();
  await expectSaved(second);
  await second.release();
  expect(isRunning()).toBe(false);
  await expectSaved(await acquire());
});

test('processes racing on a first run share one server, and leaving together they stop it', async () => {
  const holders = [spawnHolder(), spawnHolder(), spawnHolder()];
  const urls = await Promise.all(holders.map(({ ownerUrl }) => ownerUrl));
  expect(new Set(urls).size).toBe(1);
  expect(await Promise.all(holders.map((holder) => holder.signalGroup('SIGINT')))).toEqual([0, 0, 0]);
  expect(isRunning()).toBe(false);
});

test('whoever arrives while another leaves gets a working server', async () => {
  const first = await acquire();
  await save(first);
  await first.release();
  const comeAndGo = async (pause) => {
    for (let visit = 0; visit < 5; visit++) {
      const postgres = await acquire();
      await expectSaved(postgres);
      await postgres.release();
      await sleep(pause * visit);
    }
  };
  await Promise.all([comeAndGo(10), comeAndGo(70)]);
  expect(isRunning()).toBe(false);
});

test('Ctrl-C in the terminal leaves the server up until its holder has drained', async () => {
  const holder = spawnHolder();
  await holder.ownerUrl;
  expect(await holder.signalGroup('SIGINT')).toBe(0);
  expect(isRunning()).toBe(false);
});

test('a killed holder does not count, and the server stops by itself when the last is killed', async () => {
  const [first, last] = [spawnHolder(), spawnHolder()];
  const [ownerUrl] = await Promise.all([first.ownerUrl, last.ownerUrl]);
  await first.signalGroup('SIGKILL');
  await save({ ownerUrl });
  await last.signalGroup('SIGKILL');
  await until(() => !isRunning());
  await expectSaved(await acquire());
});

test('after a crash the next run recovers what was committed, at the address that the survivors know', async () => {
  const survivor = await acquire();
  await save(survivor);
  process.kill(serverPid(), 'SIGKILL');
  await acquire();
  await expectSaved(survivor);
});

test('a run killed while creating the cluster does not spoil the next', async () => {
  const holder = spawnHolder();
  await until(() => fs.existsSync(file('cluster.draft/global/pg_control')));
  await holder.signalGroup('SIGKILL');
  const postgres = await acquire();
  await save(postgres);
  await expectSaved(postgres);
});

test('a copy opens on its own, even with loose permissions and a pid file that names a live server', async () => {
  const original = await acquire();
  await save(original);
  await original.release();
  const copy = join(home, 'copia');
  execFileSync('cp', ['-R', dataDir, copy]);
  fs.chmodSync(join(copy, 'postgres/cluster'), 0o755);
  const running = await acquire();
  fs.copyFileSync(pidFile(), join(copy, 'postgres/cluster/postmaster.pid'));

  const copied = await acquire(copy);
  await expectSaved(copied);
  await query(copied.ownerUrl, 'drop table saldo');
  await copied.release();
  await expectSaved(running);
});

test('losing the password file loses no data', async () => {
  const before = await acquire();
  await save(before);
  await before.release();
  fs.rmSync(file('passwords.json'));
  await expectSaved(await acquire());
});

test("a server that cannot start is refused with PostgreSQL's own reason", async () => {
  await (await acquire()).release();
  fs.appendFileSync(file('cluster/postgresql.conf'), 'work_mem = muito\n');
  await expect(acquire()).rejects.toMatchObject({
    codigo: 'CONFIGURACAO_INVALIDA',
    message: expect.stringContaining('work_mem'),
  });
});

test('a cluster of a version that is not to be had names the package to install', async () => {
  fs.mkdirSync(file('cluster'), { recursive: true });
  fs.writeFileSync(file('cluster/PG_VERSION'), '99\n');
  const sources = process.env.ERARIO_PROGRAM_SOURCES ?? '';
  cleanUps.push(() => (process.env.ERARIO_PROGRAM_SOURCES = sources));
  process.env.ERARIO_PROGRAM_SOURCES = 'installed';
  await expect(acquire()).rejects.toThrow('sudo apt-get install postgresql-99');
});

testAsRoot('root runs the server as another user, and the private home stays private', async () => {
  await acquire();
  expect(fs.statSync(`/proc/${serverPid()}`).uid).not.toBe(0);
  expect(fs.statSync(home).mode & 0o777).toBe(0o700);
});

testAsRoot("root leaves a user's cluster in that user's hands", async () => {
  const uid = 4321;
  await (await acquire()).release();
  execFileSync('chown', ['-R', `${uid}:${uid}`, home]);
  const postgres = await acquire();
  await save(postgres);
  await postgres.release();
  expect(execFileSync('find', [home, '!', '-uid', String(uid)], { encoding: 'utf8' })).toBe('');
});

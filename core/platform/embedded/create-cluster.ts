import { randomBytes } from 'node:crypto';
import { appendFile, mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { giveToFolderOwner } from './account.js';
import { LOOPBACK } from './free-port.js';
import type { Launcher } from './launcher.js';
import { readIfPresent, type Layout } from './layout.js';

const DATABASE = 'erario';
const OWNER_ROLE = 'erario_owner';
const SERVER_ROLE = 'erario';

/** Sized for batches of millions of rows on a small machine. Durability stays at PostgreSQL's defaults. */
const SETTINGS = `
# Erário
max_connections = 200
shared_buffers = 512MB
work_mem = 32MB
maintenance_work_mem = 256MB
temp_buffers = 64MB
max_wal_size = 4GB
checkpoint_timeout = 15min
random_page_cost = 1.1
jit = off
enable_parallel_hash = off    # its tables outgrow the 64 MB of /dev/shm that a container has
timezone = 'UTC'
log_timezone = 'UTC'
log_error_verbosity = terse   # an error's detail quotes the row, and with it a CPF
`;

/** The superuser is not listed and has no password: nobody logs in as it. */
const ACCESS = `host all ${OWNER_ROLE},${SERVER_ROLE} ${LOOPBACK}/32 scram-sha-256\n`;

const passwordsSchema = z.object({ owner: z.hex().min(1), server: z.hex().min(1) });
type Passwords = z.infer<typeof passwordsSchema>;

export interface Urls {
  /** The server's role, which owns nothing and bypasses nothing. */
  url: string;
  /** The role that owns the database. It may create others, but is no superuser and is bound by row-level security. */
  ownerUrl: string;
}

/** Builds the cluster aside and renames it, so that a cluster that exists is a complete one. */
export async function createCluster(layout: Layout, launcher: Launcher): Promise<void> {
  await rm(layout.passwords, { force: true });
  await rm(layout.draft, { recursive: true, force: true });
  await mkdir(layout.draft);
  // The C locale exists everywhere and never changes its order, so indexes survive a move to another machine.
  await launcher.run('initdb', layout.draft, ['--username=postgres', '--auth=reject', '--encoding=UTF8', '--locale=C']);
  await writeFile(join(layout.draft, 'pg_hba.conf'), ACCESS, { flush: true });
  await appendFile(join(layout.draft, 'postgresql.conf'), SETTINGS, { flush: true });
  await asSuperuser(launcher, layout.draft, [
    `CREATE ROLE ${OWNER_ROLE} LOGIN CREATEDB IN ROLE pg_signal_backend`,
    `CREATE ROLE ${SERVER_ROLE} LOGIN`,
    `CREATE DATABASE ${DATABASE} OWNER ${OWNER_ROLE}`,
  ]);
  await rename(layout.draft, layout.cluster);
}

/** Gives the roles new passwords, unless the file has them. Losing the file therefore loses no data. */
export async function ensurePasswords(layout: Layout, launcher: Launcher): Promise<void> {
  if (await readPasswords(layout)) return;
  const passwords: Passwords = { owner: randomBytes(24).toString('hex'), server: randomBytes(24).toString('hex') };
  await asSuperuser(launcher, layout.cluster, [
    `ALTER ROLE ${OWNER_ROLE} PASSWORD '${passwords.owner}'`,
    `ALTER ROLE ${SERVER_ROLE} PASSWORD '${passwords.server}'`,
  ]);
  await rm(layout.passwords, { force: true });
  await writeFile(layout.passwords, JSON.stringify(passwords), { mode: 0o600, flush: true });
  await giveToFolderOwner(layout.passwords);
}

export async function urlsOf(layout: Layout, port: number): Promise<Urls | undefined> {
  const passwords = await readPasswords(layout);
  const url = (role: string, password: string) => `postgresql://${role}:${password}@${LOOPBACK}:${port}/${DATABASE}`;
  return passwords && { url: url(SERVER_ROLE, passwords.server), ownerUrl: url(OWNER_ROLE, passwords.owner) };
}

async function readPasswords(layout: Layout): Promise<Passwords | undefined> {
  const text = await readIfPresent(layout.passwords);
  try {
    return passwordsSchema.parse(JSON.parse(text ?? ''));
  } catch {
    return undefined;
  }
}

/** Single-user mode, which needs the server to be down and takes one statement a line. */
async function asSuperuser(launcher: Launcher, folder: string, statements: string[]): Promise<void> {
  const args = ['--single', '-c', 'exit_on_error=on', '-c', 'log_min_error_statement=panic', 'postgres'];
  await launcher.run('postgres', folder, args, `${statements.join('\n')}\n`);
}

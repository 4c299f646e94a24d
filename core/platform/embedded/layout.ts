import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';

export type Layout = ReturnType<typeof layoutOf>;

/** The embedded database's files. None records its own path, so the data folder can be moved or copied. */
export function layoutOf(dataDir: string) {
  const home = resolve(dataDir, 'postgres');
  return {
    home,
    cluster: join(home, 'cluster'),
    /** Becomes `cluster` once complete. */
    draft: join(home, 'cluster.draft'),
    passwords: join(home, 'passwords.json'),
    log: join(home, 'postgres.log'),
    /** Shared by every process that is using the database. */
    holdersLock: join(home, 'holders.lock'),
    /** Held by the one process that is checking on the server or starting it. */
    startLock: join(home, 'start.lock'),
    /** Inherited by every PostgreSQL process, so it is free only when none is left. */
    serverLock: join(home, 'server.lock'),
  };
}

export async function readIfPresent(path: string): Promise<string | undefined> {
  try {
    return await readFile(path, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

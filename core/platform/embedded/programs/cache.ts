import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { withLockFile } from '../file-lock.js';
import { run } from '../run.js';
import { servesFrom, type Installer, type Software } from './software.js';

const SYSTEM_CACHE = '/var/cache/erario';
/** Written last. Packages record their own path, so they cannot be installed aside and then renamed. */
const COMPLETE = '.complete';

/** The bin folders of all that was completely installed from this source. */
export function cachedFolders(software: Software, source: string): string[] {
  const folder = join(cacheFor(software), source);
  const prefixes = existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
  return prefixes.filter((prefix) => existsSync(join(prefix, COMPLETE))).map((prefix) => join(prefix, 'bin'));
}

/** Installs into the cache, one process at a time, and gives the bin folder. */
export async function installInCache(software: Software, source: string, installer: Installer): Promise<string> {
  const prefix = join(cacheFor(software), source, software.id);
  const [bin, scratch] = [join(prefix, 'bin'), `${prefix}.download`];
  await run('/bin/sh', ['-c', 'umask 022 && mkdir -p "$0"', dirname(prefix)]);

  return withLockFile(`${prefix}.lock`, async (lock) => {
    await lock.exclusive();
    if (existsSync(join(prefix, COMPLETE)) && (await servesFrom(software, bin))) return bin;
    await remove(prefix, scratch);
    await mkdir(scratch);
    try {
      await installer.install(software, prefix, scratch);
      await run('chmod', ['-R', 'a+rX', prefix]);
      if (!(await software.works(bin))) throw new Error('a versão obtida não serve');
      await writeFile(join(prefix, COMPLETE), '');
      return bin;
    } catch (error) {
      await remove(prefix);
      throw error;
    } finally {
      await remove(scratch);
    }
  });
}

/** Programs find their own files by real path, so what another user runs cannot stay under a private home. */
function cacheFor(software: Software): string {
  const { ERARIO_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  const cache = resolve(ERARIO_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'erario'));
  return software.runsAsAnotherUser && !reachableByAnyone(cache) ? SYSTEM_CACHE : cache;
}

function reachableByAnyone(path: string): boolean {
  if (!existsSync(path)) return reachableByAnyone(dirname(path));
  const real = realpathSync(path);
  return (statSync(real).mode & 0o001) !== 0 && (real === '/' || reachableByAnyone(dirname(real)));
}

async function remove(...folders: string[]): Promise<void> {
  for (const folder of folders) await rm(folder, { recursive: true, force: true });
}

import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { giveToFolderOwner } from './account.js';
import { LOCK_FUNCTION, withLockFile } from './file-lock.js';
import { freePort, LOOPBACK } from './free-port.js';
import type { Launcher } from './launcher.js';
import { readIfPresent, type Layout } from './layout.js';
import { lastLines, type OnStatus } from './run.js';

const PORT_ATTEMPTS = 3;
const POLL_MS = 5;
const SLOW_START_MS = 3000;

/**
 * PostgreSQL's parent. It waits for the holders' lock (descriptor 5), which it gets only if they all die without
 * stopping the server, and then stops it. `kill 0` ends the keeper's own process group, and so that wait.
 */
const KEEPER = `${LOCK_FUNCTION}
"$@" 5>&- &
server=$!
(exec 4>&-; lock -x 5 && while kill -INT $server; do sleep 1; done) &
wait $server
kill 0`;

/** Starts the server and waits until it is ready. The caller holds the server lock, so no other is running. */
export async function startServer(layout: Layout, launcher: Launcher, onStatus?: OnStatus): Promise<void> {
  // Another program may take the port between our look and PostgreSQL's bind.
  for (let attempt = 1; ; attempt++) {
    const keeper = await spawnKeeper(layout, launcher, await freePort(await lastPort(layout)));
    if (await becomesReady(layout, keeper, onStatus)) return;
    const log = (await readIfPresent(layout.log)) ?? '';
    if (attempt === PORT_ATTEMPTS || !log.includes('could not bind')) throw new Error(lastLines(log));
  }
}

/** A fast shutdown: sessions are ended and a checkpoint is written. */
export async function stopServer(layout: Layout): Promise<void> {
  await withLockFile(layout.serverLock, async (serverLock) => {
    if (await serverLock.tryExclusive()) return;
    const pid = (await readPidFile(layout))?.pid;
    if (!pid) return;
    try {
      process.kill(pid, 'SIGINT');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ESRCH') return;
      throw error;
    }
    await serverLock.exclusive();
  });
}

export async function readPidFile(layout: Layout) {
  const lines = (await readIfPresent(pidFile(layout)))?.split('\n');
  return lines && { pid: Number(lines[0]), port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
}

/** Left by a crash or copied from a running cluster, it would stop PostgreSQL whenever some process has that pid. */
export async function removeStalePidFile(layout: Layout): Promise<void> {
  await rm(pidFile(layout), { force: true });
}

function pidFile(layout: Layout): string {
  return join(layout.cluster, 'postmaster.pid');
}

/** Keeping the port lets processes that outlived a crash of the server reconnect. */
async function lastPort(layout: Layout): Promise<number> {
  const options = await readIfPresent(join(layout.cluster, 'postmaster.opts'));
  return Number(/"-p" "(\d+)"/.exec(options ?? '')?.[1] ?? 0);
}

async function spawnKeeper(layout: Layout, launcher: Launcher, port: number): Promise<ChildProcess> {
  if (existsSync(layout.log)) await rename(layout.log, `${layout.log}.1`);
  const log = openSync(layout.log, 'a', 0o600);
  await giveToFolderOwner(layout.log);
  const settings = ['-p', String(port), '-h', LOOPBACK, '-c', 'unix_socket_directories='];
  try {
    return await withLockFile(layout.holdersLock, (holders) =>
      launcher.invoke('postgres', layout.cluster, settings, async ({ command, args, options }) => {
        // Detached: it outlives us, and Ctrl-C in the terminal does not reach it while we drain.
        const keeper = spawn('/bin/sh', ['-c', KEEPER, 'erario-postgres', command, ...args], {
          ...options,
          detached: true,
          stdio: ['ignore', log, log, ...options.inherit, holders.fd],
        });
        keeper.unref();
        await once(keeper, 'spawn');
        return keeper;
      }),
    );
  } finally {
    closeSync(log);
  }
}

/** Has no time limit, as replaying the log after a crash takes as long as it takes. */
async function becomesReady(layout: Layout, keeper: ChildProcess, onStatus?: OnStatus): Promise<boolean> {
  const notice = setTimeout(() => onStatus?.('Aguardando o PostgreSQL iniciar ou se recuperar…'), SLOW_START_MS);
  try {
    while (keeper.exitCode === null && keeper.signalCode === null) {
      if ((await readPidFile(layout))?.ready) return true;
      await sleep(POLL_MS);
    }
    return false;
  } finally {
    clearTimeout(notice);
  }
}

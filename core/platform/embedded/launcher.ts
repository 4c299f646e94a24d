import { closeSync, openSync } from 'node:fs';
import { chmod, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { accountFor, type Account } from './account.js';
import type { FileLock } from './file-lock.js';
import { readIfPresent, type Layout } from './layout.js';
import { findPostgres } from './find-postgres.js';
import { run, type OnStatus, type RunOptions } from './run.js';

export interface Invocation {
  command: string;
  args: string[];
  options: RunOptions & { inherit: number[] };
}

/** Runs PostgreSQL's programs on a cluster folder: the right version, as the right user, holding the server lock. */
export class Launcher {
  private constructor(
    private readonly bin: string,
    private readonly account: Account | undefined,
    private readonly serverLock: FileLock,
  ) {}

  static async for(layout: Layout, serverLock: FileLock, onStatus?: OnStatus): Promise<Launcher> {
    const account = accountFor(layout.home);
    const major = Number(await readIfPresent(join(layout.cluster, 'PG_VERSION'))) || undefined;
    return new Launcher(await findPostgres(onStatus, major, account), account, serverLock);
  }

  async run(program: string, folder: string, args: string[], input?: string): Promise<void> {
    await this.invoke(program, folder, args, (call) => run(call.command, call.args, { ...call.options, input }));
  }

  /** `launch` must pass on the descriptors in `options.inherit` as 3 (the folder) and 4 (the server lock). */
  async invoke<T>(program: string, folder: string, args: string[], launch: (call: Invocation) => T): Promise<T> {
    await this.takeOwnership(folder);
    const folderFd = openSync(folder, 'r');
    // A borrowed account may not cross the folders above (root's home is 0700). Reached through a descriptor that we
    // opened, the cluster needs no permission on them.
    const env = { PATH: process.env.PATH, LC_ALL: 'C', PGDATA: this.account ? '/proc/self/fd/3' : folder };
    const options = { ...this.account, cwd: '/', env, inherit: [folderFd, this.serverLock.fd] };
    try {
      return await launch({ command: join(this.bin, program), args, options });
    } finally {
      closeSync(folderFd);
    }
  }

  /** PostgreSQL insists on a private folder of its own, which a copied or restored one often is not. */
  private async takeOwnership(folder: string): Promise<void> {
    await chmod(folder, 0o700);
    if (!this.account || (await stat(folder)).uid === this.account.uid) return;
    // chown does the top folder last, so an interrupted run is done again.
    await run('chown', ['-R', `${this.account.uid}:${this.account.gid}`, folder]);
  }
}

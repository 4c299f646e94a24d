import { closeSync, openSync } from 'node:fs';
import { ProgramFailed, run } from './run.js';

const BUSY = 1;

/** Defines `lock -s|-x|-xn FD` for a shell script. Linux has flock(1); macOS has only Perl's. */
export const LOCK_FUNCTION = `
lock() {
  if command -v flock >/dev/null; then flock "$1" "$2"; return; fi
  perl -e 'open(my $file, ">>&=", $ARGV[1]) or exit 2;
    exit !flock($file, { "-s" => 1, "-x" => 2, "-xn" => 6 }->{$ARGV[0]})' -- "$1" "$2"
}`;

/**
 * A flock(2) lock. The kernel drops it when the last process that has its descriptor ends, however it ends, so there
 * is no stale lock to detect and no pid to trust. Node cannot call flock, so a short-lived child locks our descriptor.
 */
export class FileLock {
  readonly fd: number;

  constructor(path: string) {
    this.fd = openSync(path, 'a', 0o600);
  }

  async shared(): Promise<void> {
    await this.lock('-s');
  }

  async exclusive(): Promise<void> {
    await this.lock('-x');
  }

  /** Does not wait. A shared lock held through this descriptor is given up whatever the answer. */
  async tryExclusive(): Promise<boolean> {
    try {
      await this.lock('-xn');
      return true;
    } catch (error) {
      if (error instanceof ProgramFailed && error.exitCode === BUSY) return false;
      throw error;
    }
  }

  /** The lock lives on in any child that inherited the descriptor. */
  close(): void {
    closeSync(this.fd);
  }

  private async lock(mode: string): Promise<void> {
    // Detached, so that Ctrl-C in the terminal does not break a wait that the shutdown depends on.
    await run('/bin/sh', ['-c', `${LOCK_FUNCTION}\nlock ${mode} 3`], { inherit: [this.fd], detached: true });
  }
}

export async function withLockFile<T>(path: string, work: (lock: FileLock) => Promise<T>): Promise<T> {
  const lock = new FileLock(path);
  try {
    return await work(lock);
  } finally {
    lock.close();
  }
}

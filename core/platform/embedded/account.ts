import { readFileSync, statSync } from 'node:fs';
import { lchown } from 'node:fs/promises';
import { dirname } from 'node:path';

export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** PostgreSQL refuses to run as root, so root borrows `postgres`, or else `nobody`. Anyone else needs no account. */
export function defaultAccount(): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const postgres = /^postgres:[^:]*:(\d+):(\d+):/m.exec(readFileSync('/etc/passwd', 'utf8'));
  return postgres ? { uid: Number(postgres[1]), gid: Number(postgres[2]) } : NOBODY;
}

/** In a user's folder root borrows that user's account, so that `sudo erario` does not take their cluster away. */
export function accountFor(folder: string): Account | undefined {
  const { uid, gid } = statSync(folder);
  return process.getuid?.() === 0 && uid !== 0 ? { uid, gid } : defaultAccount();
}

/** For the same reason, a file that root makes there is the user's. */
export async function giveToFolderOwner(file: string): Promise<void> {
  const { uid, gid } = statSync(dirname(file));
  if (process.getuid?.() === 0) await lchown(file, uid, gid);
}

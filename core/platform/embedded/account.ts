import { stat } from 'node:fs/promises';
import { run } from './run.js';

export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

/**
 * PostgreSQL refuses to run as root, so root borrows an account: that of the folder's owner (a `sudo erario` must not
 * take a user's cluster away from them), else `postgres`, else `nobody`. Anyone else needs none.
 */
export async function accountFor(folder: string): Promise<Account | undefined> {
  if (process.getuid?.() !== 0) return undefined;
  const { uid, gid } = await stat(folder);
  if (uid !== 0) return { uid, gid };
  try {
    const [user, group] = await Promise.all([run('id', ['-u', 'postgres']), run('id', ['-g', 'postgres'])]);
    return { uid: Number(user), gid: Number(group) };
  } catch {
    return NOBODY;
  }
}

import { X509Certificate } from 'node:crypto';
import { join } from 'node:path';
import type { App } from '../app.js';
import type { Session } from '../database/transaction.js';
import { blocksOf, trustFiles, versionOf } from '../identity/trust-folder.js';
import { RevocationList } from './revocation-list.js';
import { Trust } from './trust.js';

type Place = Pick<Session, 'app' | 'tenant'>;

/** A file that comes or goes counts at once. One that is rewritten is seen within this time. */
const RECHECK_MS = 60_000;

const loaded = new Map<string, { version: string; checkedAt: number; trust: Promise<Trust> }>();

/** The installation's folder, and the one inside it that only this town trusts. */
export const trustFolders = ({ app, tenant }: Place): [string, string] => [
  app.settings.trustDir,
  join(app.settings.trustDir, tenant.slug),
];

const filesIn = (folder: string) =>
  trustFiles(folder).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  });

/** A file that cannot be read vouches for nobody, and does not stop the others. */
async function load(app: App, files: readonly string[]): Promise<Trust> {
  const certificates: X509Certificate[] = [];
  const lists: RevocationList[] = [];
  for (const file of files) {
    try {
      for (const block of await blocksOf(file)) {
        if (block.startsWith('-----BEGIN CERTIFICATE')) certificates.push(new X509Certificate(block));
        else lists.push(new RevocationList(Buffer.from(block.replace(/-----[^-]+-----/g, ''), 'base64')));
      }
    } catch (error) {
      app.log.warn({ err: error, file }, 'a file in the trust folder was left out');
    }
  }
  return new Trust(certificates, lists);
}

/** Whom a town trusts to vouch for signers. Towns with the same files share one copy. */
export async function trustOf(place: Place): Promise<Trust> {
  const files = (await Promise.all(trustFolders(place).map(filesIn))).flat();
  const key = files.join('\n');
  for (const [other, { checkedAt }] of loaded) {
    if (other !== key && Date.now() - checkedAt > 60 * RECHECK_MS) loaded.delete(other);
  }
  const known = loaded.get(key);
  if (known && Date.now() - known.checkedAt < RECHECK_MS) return known.trust;

  const version = await versionOf(files);
  const current = loaded.get(key);
  const trust = current?.version === version ? current.trust : load(place.app, files);
  loaded.set(key, { version, checkedAt: Date.now(), trust });
  return trust;
}

import { createHash } from 'node:crypto';
import { mkdir, open, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Recusa } from '../../kernel/index.js';
import type { Session } from '../database/transaction.js';
import { newId } from '../ids.js';

export const MAX_UPLOAD_BYTES = 256 * 1024 * 1024;
const WRITE_BYTES = 256 * 1024;

export interface StoredBytes {
  id: string;
  tamanho: number;
  sha256: string;
}

type Place = Pick<Session, 'app' | 'tenant'>;

export function pathOfFile({ app, tenant }: Place, id: string): string {
  return join(app.settings.dataDir, 'arquivos', tenant.id, id.slice(-2), id);
}

export function tooLarge(): Recusa {
  return new Recusa(
    'LIMITE_EXCEDIDO',
    `O arquivo passa do limite de ${MAX_UPLOAD_BYTES / 2 ** 20} MB. Divida-o em partes.`,
  );
}

async function syncFolder(path: string): Promise<void> {
  const folder = await open(path);
  await folder.sync().finally(() => folder.close());
}

/**
 * Writes bytes to the town's folder and waits until they are on disk. They are nobody's file until `registerFile`,
 * so a crash in between leaves stray bytes, never a record without its content.
 */
export async function storeBytes(
  place: Place,
  content: AsyncIterable<Buffer | string> | Iterable<Buffer | string>,
  maxBytes = Infinity,
): Promise<StoredBytes> {
  const id = newId();
  const path = pathOfFile(place, id);
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  const file = await open(path, 'wx', 0o600);
  const hash = createHash('sha256');
  const waiting: Buffer[] = [];
  let tamanho = 0;
  let written = 0;
  const flush = async () => {
    const block = Buffer.concat(waiting.splice(0));
    hash.update(block);
    await file.appendFile(block);
    written = tamanho;
  };

  try {
    for await (const piece of content) {
      const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
      waiting.push(bytes);
      tamanho += bytes.length;
      if (tamanho > maxBytes) throw tooLarge();
      if (tamanho - written >= WRITE_BYTES) await flush();
    }
    await flush();
    await file.sync();
    await syncFolder(dirname(path));
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  } finally {
    await file.close();
  }
  return { id, tamanho, sha256: hash.digest('hex') };
}

import { createHash, randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Recusa } from '../kernel/index.js';
import { MIN_KEY_LENGTH, type Settings } from './settings.js';

export interface Key {
  readonly id: string;
  readonly material: string;
}

/** A link is made whole or not at all, and never over another: of processes that start together, one wins. */
function createKeyFile(file: string): void {
  const draft = `${file}.${randomBytes(6).toString('hex')}`;
  writeFileSync(draft, `${randomBytes(32).toString('hex')}\n`, { mode: 0o600, flush: true });
  try {
    linkSync(draft, file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
}

function keyInFolder(dataDir: string): string {
  const file = join(dataDir, 'secret.key');
  mkdirSync(dataDir, { recursive: true });
  if (!existsSync(file)) createKeyFile(file);
  const material = readFileSync(file, 'utf8').trim();
  if (material.length >= MIN_KEY_LENGTH) return material;
  throw new Recusa('CONFIGURACAO_INVALIDA', `A chave em ${file} está incompleta. Restaure-a da cópia de segurança.`);
}

const loaded = new WeakMap<Settings, Key[]>();

/** The installation's keys. The first one encrypts and signs; the others only open what they made. */
export function keysOf(settings: Settings): readonly Key[] {
  let keys = loaded.get(settings);
  if (!keys) {
    keys = (settings.secretKeys ?? [keyInFolder(settings.dataDir)]).map((material) => ({
      id: createHash('sha256').update(material).digest('hex').slice(0, 8),
      material,
    }));
    loaded.set(settings, keys);
  }
  return keys;
}

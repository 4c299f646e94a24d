import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes, timingSafeEqual } from 'node:crypto';
import { garantido, Recusa } from '../kernel/index.js';
import type { Session } from './database/transaction.js';
import { keysOf, type Key } from './secret-keys.js';

type Place = Pick<Session, 'app' | 'tenant'>;

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

const currentKey = ({ app }: Place): Key => garantido(keysOf(app.settings)[0]);
const keyById = ({ app }: Place, id?: string) => keysOf(app.settings).find((key) => key.id === id);

/** Each town and purpose has keys of its own, so what was made for one means nothing to another. */
function derive({ tenant }: Place, key: Key, use: 'encrypt' | 'sign' | 'fingerprint', purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', key.material, tenant.id, `${use}:${purpose}`, 32));
}

const mac = (key: Buffer, text: string) => createHmac('sha256', key).update(text).digest('base64url');

/** Compares without telling, by its timing, how much was right. */
export function sameSecret(a: string, b: string): boolean {
  const [left, right] = [Buffer.from(a), Buffer.from(b)];
  return left.length === right.length && timingSafeEqual(left, right);
}

/** Makes a small secret fit to store. The result names its key, which can so be replaced. */
export function encrypt(place: Place, purpose: string, text: string): string {
  const key = currentKey(place);
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, derive(place, key, 'encrypt', purpose), nonce);
  const sealed = Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]);
  return `${key.id}.${sealed.toString('base64url')}`;
}

export function decrypt(place: Place, purpose: string, stored: string): string {
  const [id, body = ''] = stored.split('.');
  const key = keyById(place, id);
  if (!key) {
    const message = `Falta a chave "${id}", com que este segredo foi guardado. Inclua-a em ERARIO_SECRET_KEYS.`;
    throw new Recusa('CONFIGURACAO_INVALIDA', message);
  }
  const sealed = Buffer.from(body, 'base64url');
  const decipher = createDecipheriv(CIPHER, derive(place, key, 'encrypt', purpose), sealed.subarray(0, NONCE_BYTES), {
    authTagLength: TAG_BYTES,
  }).setAuthTag(sealed.subarray(-TAG_BYTES));
  return Buffer.concat([decipher.update(sealed.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]).toString();
}

/** A JSON value that a client may hold for a while, and read, but not change. Safe in an address or a cookie. */
export function sign(place: Place, purpose: string, value: unknown, seconds: number): string {
  const key = currentKey(place);
  const expires = place.app.clock().getTime() + seconds * 1000;
  const body = `${key.id}.${expires}.${Buffer.from(JSON.stringify(value)).toString('base64url')}`;
  return `${body}.${mac(derive(place, key, 'sign', purpose), body)}`;
}

/** The value that `sign` was given; `undefined` if it has expired or was not signed here for this purpose. */
export function verify(place: Place, purpose: string, signed: string): unknown {
  const [id, expires, value = ''] = signed.split('.');
  const key = keyById(place, id);
  const body = `${id}.${expires}.${value}`;
  if (!key || !sameSecret(signed, `${body}.${mac(derive(place, key, 'sign', purpose), body)}`)) return undefined;
  if (Number(expires) <= place.app.clock().getTime()) return undefined;
  return JSON.parse(Buffer.from(value, 'base64url').toString());
}

/** Stands for a guessable text in the database. It changes with the key, so it suits only what is short-lived. */
export function fingerprint(place: Place, purpose: string, text: string): string {
  return mac(derive(place, currentKey(place), 'fingerprint', purpose), text);
}

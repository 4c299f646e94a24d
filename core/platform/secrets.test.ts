import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { decrypt, encrypt, sign, verify } from './secrets.js';
import { readSettings } from './settings.js';

const [OLD, NEW] = ['a'.repeat(32), 'b'.repeat(32)];

const place = ({ keys = OLD, town = 'one', at = 0 } = {}) => ({
  app: { settings: readSettings({ ERARIO_SECRET_KEYS: keys }), clock: () => new Date(at) },
  tenant: { id: town },
});

test('a secret opens only in its town, for its purpose, and unchanged', () => {
  const stored = encrypt(place(), 'totp', 'ação');
  expect(decrypt(place(), 'totp', stored)).toBe('ação');
  expect(encrypt(place(), 'totp', 'ação')).not.toBe(stored);
  expect(() => decrypt(place({ town: 'two' }), 'totp', stored)).toThrow('authenticate');
  expect(() => decrypt(place(), 'oidc', stored)).toThrow('authenticate');
  expect(() => decrypt(place(), 'totp', stored.slice(0, -2))).toThrow('authenticate');
});

test('a new key goes first, and the old one still opens what it made', () => {
  const rotated = place({ keys: `${NEW}, ${OLD}` });
  const stored = encrypt(place(), 'totp', 'x');
  expect(decrypt(rotated, 'totp', stored)).toBe('x');
  expect(decrypt(place({ keys: NEW }), 'totp', encrypt(rotated, 'totp', 'y'))).toBe('y');
  expect(() => decrypt(place({ keys: NEW }), 'totp', stored)).toThrow('Inclua-a em ERARIO_SECRET_KEYS');
  expect(() => place({ keys: `${NEW},curta` })).toThrow('ERARIO_SECRET_KEYS');
});

test('a signed value comes back until it expires, and not if any part was changed', () => {
  const signed = sign(place(), 'estado', { a: 1 }, 60);
  expect(verify(place({ at: 59_999 }), 'estado', signed)).toEqual({ a: 1 });
  const changed = [signed.replace('.60000.', '.90000.'), `${signed}.`, signed.slice(0, -1), ''];
  expect([
    verify(place({ at: 60_000 }), 'estado', signed),
    verify(place({ town: 'two' }), 'estado', signed),
    verify(place(), 'outro', signed),
    ...changed.map((text) => verify(place(), 'estado', text)),
  ]).toEqual(Array(7).fill(undefined));
});

test('with no key set, processes that start together share one, which only their user can read', async () => {
  const dataDir = mkdtempSync(join(tmpdir(), 'erario-key-'));
  const built = join(import.meta.dirname, '../../dist/core/platform/secret-keys.js');
  const script = `import(process.argv[1]).then(({ keysOf }) => console.log(keysOf({ dataDir: process.argv[2] })[0].id))`;
  const run = () => promisify(execFile)(process.execPath, ['-e', script, built, dataDir]);
  const ids = (await Promise.all([run(), run(), run(), run()])).map(({ stdout }) => stdout.trim());
  expect([...new Set(ids)]).toEqual([expect.stringMatching(/^[\da-f]{8}$/)]);
  expect([readdirSync(dataDir), statSync(join(dataDir, 'secret.key')).mode & 0o777]).toEqual([['secret.key'], 0o600]);
  rmSync(dataDir, { recursive: true });
});

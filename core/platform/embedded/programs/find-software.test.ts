import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { cachedFolders, installInCache } from './cache.js';
import { findSoftware } from './find-software.js';

const environment = { ...process.env };
let folder;

const software = {
  title: 'Ábaco 2',
  id: 'abaco',
  executables: ['abaco'],
  works: async (bin) => readFileSync(join(bin, 'abaco'), 'utf8') === '2',
  advice: 'Instale o pacote abaco.',
};

function put(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const installerOf = (version) => ({ install: async (_, prefix) => put(join(prefix, 'bin/abaco'), version) });

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'erario-software-'));
  Object.assign(process.env, { ERARIO_CACHE_DIR: join(folder, 'cache'), ERARIO_PROGRAM_SOURCES: '' });
});

afterEach(() => {
  process.env = { ...environment };
  rmSync(folder, { recursive: true });
});

test('an installed copy comes before the cache, unless it is the wrong version', async () => {
  const cached = await installInCache(software, 'conda', installerOf('2'));
  process.env.PATH = join(folder, 'bin');
  put(join(folder, 'bin/abaco'), '2');
  expect(await findSoftware(software)).toBe(join(folder, 'bin'));
  put(join(folder, 'bin/abaco'), '1');
  expect(await findSoftware(software)).toBe(cached);
});

test('two that want the same program download it once', async () => {
  let downloads = 0;
  const installer = { install: (...args) => (downloads++, installerOf('2').install(...args)) };
  await Promise.all([installInCache(software, 'debian', installer), installInCache(software, 'debian', installer)]);
  expect(downloads).toBe(1);
});

test('a cached copy that lacks a program is obtained again', async () => {
  await installInCache(software, 'debian', installerOf('2'));
  const both = { ...software, executables: ['abaco', 'regua'] };
  const installer = {
    install: async (_, prefix) => both.executables.map((name) => put(join(prefix, 'bin', name), '2')),
  };
  expect(readFileSync(join(await installInCache(both, 'debian', installer), 'regua'), 'utf8')).toBe('2');
});

test('a download that was cut short or does not work is never used', async () => {
  put(join(folder, 'cache/debian/abaco/bin/abaco'), '2');
  expect(cachedFolders(software, 'debian')).toEqual([]);
  await expect(installInCache(software, 'debian', installerOf('1'))).rejects.toThrow('não serve');
  expect(cachedFolders(software, 'debian')).toEqual([]);
});

test('with no way to obtain it, the refusal says what to install and why each source failed', async () => {
  process.env.PATH = folder;
  await expect(findSoftware(software)).rejects.toMatchObject({
    codigo: 'CONFIGURACAO_INVALIDA',
    message: expect.stringMatching(/Ábaco 2 não foi encontrado. Instale o pacote abaco.\n.*apt-get.*\n.*micromamba/),
  });
});

test('a misspelt source is refused', async () => {
  process.env.ERARIO_PROGRAM_SOURCES = 'installed, debain';
  await expect(findSoftware(software)).rejects.toThrow('"debain" não é uma origem');
});

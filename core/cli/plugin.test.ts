import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const bin = join(import.meta.dirname, '../../bin/erario.js');
let folder;

beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'erario plugin '))));
afterEach(() => rmSync(folder, { recursive: true }));

const plugin = (...args) => spawnSync(process.execPath, [bin, 'plugin', ...args], { cwd: folder, encoding: 'utf8' });
const refused = (cause) => ({ status: 1, stderr: expect.stringContaining(cause) });

test("a new plugin's npm test passes with no install and no build", () => {
  expect(plugin('new', 'vila-nova').status).toBe(0);
  const { status, stdout } = spawnSync('npm', ['test'], { cwd: join(folder, 'vila-nova'), encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining('Casos aprovados: 5 de 5.') });
});

test('a change of rate fails the case that states the old one, even with no node_modules', () => {
  plugin('new', 'vila-nova', '--dir', 'lei');
  rmSync(join(folder, 'lei/node_modules'), { recursive: true });
  const file = join(folder, 'lei/parametros.js');
  writeFileSync(file, readFileSync(file, 'utf8').replace("DESDE, '0.5'", "DESDE, '0.6'"));

  const result = plugin('test', 'lei', '--json');
  expect(result).toMatchObject(refused('Casos reprovados: 1 de 5.'));
  expect(JSON.parse(result.stdout).casos[0].falhas).toContain('imposto: esperava "900.00", deu "1080.00".');
});

test('a plugin with no cases does not pass', () => {
  plugin('new', 'vila-nova');
  writeFileSync(join(folder, 'vila-nova/casos.js'), 'export default [];');
  expect(plugin('test', 'vila-nova')).toMatchObject(refused('ao menos um caso'));
  expect(plugin('test', 'vila-nova', '--casos', 'outros.js')).toMatchObject(refused('o arquivo não existe'));
});

test('nothing is written into a folder in use, nor under a bad name', () => {
  mkdirSync(join(folder, 'vila'));
  writeFileSync(join(folder, 'vila/index.js'), 'meu');
  expect(plugin('new', 'vila')).toMatchObject(refused('não é uma pasta vazia'));
  expect(plugin('new', 'Vila Nova')).toMatchObject(refused('não serve como nome'));
  expect(readdirSync(folder, { recursive: true })).toEqual(['vila', join('vila', 'index.js')]);
  expect(readFileSync(join(folder, 'vila/index.js'), 'utf8')).toBe('meu');
});

test('a bundled plugin is checked by its name', () => {
  const [name] = readdirSync(join(import.meta.dirname, '../../plugins'));
  const result = JSON.parse(plugin('test', name, '--json').stdout);
  expect(result.reprovados).toBe(0);
  expect(result.aprovados).toBeGreaterThan(0);
});

test("a new plugin is put to use from the installation's folder, and keeps a stray database out of git", () => {
  const { stdout } = plugin('new', 'vila-nova');
  const path = realpathSync(join(folder, 'vila-nova'));
  for (const text of [stdout, readFileSync(join(path, 'README.md'), 'utf8')]) {
    expect(text).toContain('pasta da instalação');
    expect(text).toContain(`npx erario tenant create vila-nova --plugin "${path}"`);
  }
  expect(readFileSync(join(path, '.gitignore'), 'utf8').split('\n')).toContain('.erario');
});

test.each([
  ['does not parse', 'mora.js', 'export const mora', 'const sobra;'],
  ['does not parse', 'casos.js', 'export default', 'const sobra;'],
  ['imports what does not exist', 'mora.js', 'export const mora', "import { nada } from 'erario/plugin';"],
  ['throws as it loads', 'mora.js', 'export const mora', 'lei.nada.codigo;'],
  ['throws in a formula', 'iptu.js', '    return {', 'calculo.nada.area;'],
  ['adds Decimals with +', 'iptu.js', '    return {', 'valorVenal + valorVenal;'],
])('a plugin that %s is told the line of %s at fault', (_, name, before, slip) => {
  plugin('new', 'vila-nova');
  const file = join(folder, 'vila-nova', name);
  const lines = readFileSync(file, 'utf8').split('\n');
  const index = lines.findIndex((line) => line.startsWith(before));
  writeFileSync(file, lines.toSpliced(index, 0, slip).join('\n'));

  const { status, stdout, stderr } = plugin('test', 'vila-nova');
  expect(status).toBe(1);
  expect(stdout + stderr).toContain(`(${name}, linha ${index + 1})`);
});

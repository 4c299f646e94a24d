import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';

const root = join(import.meta.dirname, '..');

// [the rule it breaks, importing file, what it imports]
const FORBIDDEN = [
  ['no-cycles', 'core/kernel/ovo.ts', 'core/kernel/galinha.ts'],
  ['resolvable', 'core/kernel/a.ts', 'no-such-package'],
  ['kernel-stands-alone', 'core/kernel/b.ts', 'core/formats/x.ts'],
  ['formats-stay-pure', 'core/formats/a.ts', 'core/platform/x.ts'],
  ['law-uses-only-kernel', 'core/legislacao/a.ts', 'core/formats/x.ts'],
  ['platform-knows-no-module', 'core/platform/a.ts', 'core/modules/index.ts'],
  ['modules-look-down', 'core/modules/guias/a.ts', 'core/demo/x.ts'],
  ['demo-looks-down', 'core/demo/a.ts', 'core/cli/x.ts'],
  ['only-entry-points-sit-on-top', 'core/plugin.ts', 'workers/x.ts'],
  ['module-order', 'core/modules/debitos/a.ts', 'core/modules/guias/index.ts'],
  ['module-order', 'core/modules/certidoes/a.ts', 'core/modules/guias/index.ts'],
  ['module-order', 'core/modules/iptu/a.ts', 'core/modules/certidoes/index.ts'],
  ['module-order', 'core/modules/iptu/b.ts', 'core/modules/index.ts'],
  ['module-is-listed', 'core/modules/novo/a.ts', 'core/modules/debitos/index.ts'],
  ['module-through-its-index', 'core/modules/guias/b.ts', 'core/modules/debitos/x.ts'],
  ['plugin-uses-only-its-api', 'plugins/vila/a.ts', 'core/kernel/x.ts'],
  ['plugin-uses-only-its-api', 'plugins/vila/b.ts', 'plugins/aldeia/x.ts'],
  ['plugin-uses-only-its-api', 'plugins/vila/c.ts', 'erario/testing'],
  ['plugin-uses-only-its-api', 'plugins/vila/d.ts', 'node:fs'],
  ['plugin-test-uses-only-the-kit', 'plugins/vila/a.test.ts', 'core/kernel/x.ts'],
  ['core-names-no-plugin', 'core/cli/a.ts', 'plugins/vila/x.ts'],
];

const ALLOWED = [
  ['core/formats/ok.ts', 'core/kernel/x.ts'],
  ['core/platform/ok.ts', 'core/legislacao/x.ts'],
  ['core/modules/iptu/ok.ts', 'core/modules/debitos/index.ts'],
  ['core/modules/debitos/ok.ts', 'core/modules/debitos/x.ts'],
  ['core/modules/index.ts', 'core/modules/certidoes/index.ts'],
  ['core/demo/ok.ts', 'core/modules/guias/index.ts'],
  ['core/cli/ok.ts', 'workers/x.ts'],
  ['core/kernel/ok.test.ts', 'core/modules/debitos/x.ts'],
  ['plugins/vila/ok.ts', 'erario/plugin'],
  ['plugins/vila/casos.ts', 'erario/testing'],
  ['plugins/vila/ok.test.ts', 'erario/testing'],
];

let project;
let violations;

beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'erario-layers-'));
  const write = (path, text) => {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), text, { flag: 'a' });
  };
  const cycle = ['core/kernel/galinha.ts', 'core/kernel/ovo.ts'];
  for (const [from, to] of [...FORBIDDEN.map((row) => row.slice(1)), ...ALLOWED, cycle]) {
    const isFile = to.endsWith('.ts');
    if (isFile) write(to, '');
    write(from, `import { T } from '${isFile ? `./${relative(dirname(from), to).replace(/ts$/, 'js')}` : to}';\n`);
  }
  const args = ['--config', join(root, '.dependency-cruiser.cjs'), '--output-type', 'json', '.'];
  const { stdout } = spawnSync(join(root, 'node_modules/.bin/depcruise'), args, { cwd: project, encoding: 'utf8' });
  violations = JSON.parse(stdout).summary.violations;
});

afterAll(() => rmSync(project, { recursive: true }));

const brokenBy = (file) =>
  violations
    .filter(({ from, cycle }) => from === file || cycle?.some(({ name }) => name === file))
    .map((v) => v.rule.name);

test.each(FORBIDDEN)('%s: %s may not import %s', (rule, from) => {
  expect(brokenBy(from)).toContain(rule);
});

test.each(ALLOWED)('%s may import %s', (from) => {
  expect(brokenBy(from)).toEqual([]);
});

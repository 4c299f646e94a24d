import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { Command } from './command.js';

const root = join(import.meta.dirname, '..');

/** Without the settings of the npm that is running the tests. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|NODE_ENV$)/.test(name)),
);
const npm = async (cwd, ...args) =>
  (await promisify(execFile)('npm', args, { cwd, env, maxBuffer: 1 << 24 })).stdout.trim();

let folder, erario;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'erario-package-'));
  writeFileSync(join(folder, 'package.json'), '{}');
  erario = new Command({ PORT: '0' }, folder, join(folder, 'node_modules/.bin/erario'));
});
afterEach(async () => {
  await Promise.all([...erario.running].map((service) => service.stop()));
  rmSync(folder, { recursive: true });
});

test.each([
  ['npm pack', async () => join(folder, await npm(root, 'pack', '--silent', '--pack-destination', folder))],
  ['the last commit, by a git URL', () => `git+${pathToFileURL(root)}`],
])(
  'installed in an empty folder from %s, it starts the demo, serves its pages and assesses',
  async (_, source) => {
    await npm(folder, 'install', '--no-audit', '--no-fund', '--prefer-offline', await source());
    const { url, municipios } = await erario.serve(['start', '--demo']);
    expect([(await fetch(`${url}/health`)).status, municipios.length]).toEqual([200, 3]);
    for (const area of ['', 'admin/']) {
      const [, script] = /<script type="module" src="(.*?)"/.exec(
        await (await fetch(`${url}/t/muriae/${area}`)).text(),
      );
      expect((await fetch(url + script)).status).toBe(200);
    }

    await erario.json('tenant', 'create', 'vila', '--plugin', 'muriae');
    await erario.json('importar', 'imoveis', 'node_modules/erario/docs/examples/cadastro.csv', '--tenant', 'vila');
    const exercicio = String(new Date().getFullYear());
    // 300 m² on a corner, at R$ 510 and 2%.
    const lancado = await erario.json(
      'lancar',
      'iptu',
      '--tenant',
      'vila',
      '--exercicio',
      exercicio,
      '--inscricao',
      '01.001.0002',
    );
    expect(lancado).toMatchObject({ imoveis: 1, total: '3366.00' });
  },
  900_000,
);

// node scripts/schema.js [--check]: writes schema/schema.graphql and the WSDLs, or fails if one is not what the code gives.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildServer } from './lib/build.js';
import { install } from './lib/install.js';
import { root } from './lib/project.js';

// Not the pages, which may already use a field that the file still lacks.
install();
buildServer();

const { status, stdout } = spawnSync(process.execPath, [join(root, 'bin/erario.js'), 'schema', '--json'], {
  encoding: 'utf8',
  maxBuffer: Infinity,
  stdio: ['ignore', 'pipe', 'inherit'],
});
if (status !== 0) process.exit(status ?? 1);

for (const [name, contract] of Object.entries(JSON.parse(stdout))) {
  const file = join(root, 'schema', name);
  if (!process.argv.includes('--check')) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, contract);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== contract) {
    console.error(`schema/${name} is out of date. Run \`npm run schema\` and commit the result.`);
    process.exit(1);
  }
}

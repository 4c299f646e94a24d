// node scripts/schema.js [--check]: writes schema/schema.graphql, or fails if it is not what the code gives.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildServer } from './lib/build.js';
import { install } from './lib/install.js';
import { root } from './lib/project.js';

// Not the pages, which may already use a field that the file still lacks.
install();
buildServer();

const file = join(root, 'schema/schema.graphql');
const { status, stdout: schema } = spawnSync(process.execPath, [join(root, 'bin/erario.js'), 'schema'], {
  encoding: 'utf8',
  maxBuffer: Infinity,
  stdio: ['ignore', 'pipe', 'inherit'],
});
if (status !== 0) process.exit(status ?? 1);

if (!process.argv.includes('--check')) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, schema);
} else if (!existsSync(file) || readFileSync(file, 'utf8') !== schema) {
  console.error('schema/schema.graphql is out of date. Run `npm run schema` and commit the result.');
  process.exit(1);
}

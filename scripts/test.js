// node scripts/test.js product|conformance|package [jest arguments]
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './lib/project.js';
import { testSoftware } from './test-software.js';

const [project, ...jestArguments] = process.argv.slice(2);

const sharedData = resolve(process.env.ERARIO_SHARED_DIR ?? join(root, '../shared'), 'data');
if (project === 'conformance' && !existsSync(sharedData)) {
  console.log(`Conformance tests not run: ${sharedData} is absent.`);
} else {
  await import('./set-up.js');
  await obtainPrograms();
  runJest();
}

/** Downloads happen here, where no test's time limit is running. */
async function obtainPrograms() {
  const { findSoftware, findPostgres } = await import('../dist/core/platform/embedded/index.js');
  const { chromiumOptions } = await import('../dist/core/platform/browser/chromium.js');
  try {
    await findPostgres(console.error);
    for (const software of testSoftware) await findSoftware(software, console.error);
    if (project === 'product') await chromiumOptions(console.error);
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}

function runJest() {
  const node = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning', 'node_modules/jest/bin/jest.js'];
  // --selectProjects goes last, as it would take a path that followed it for another project.
  const jest = spawn(process.execPath, [...node, ...jestArguments, '--selectProjects', project], {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'test' },
    stdio: 'inherit',
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => jest.kill(signal));
  jest.on('exit', (code) => process.exit(code ?? 1));
}

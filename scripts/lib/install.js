import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, step } from './project.js';

/** Runs `npm ci`, unless node_modules already has all that the lock file names. */
export function install() {
  if (isInstalled()) return;
  // The npm that called us passes its flags down through the environment (`pack --dry-run`, `install --global`).
  const here = ['--prefix', root, '--global=false', '--dry-run=false'];
  // No dependency needs its install script, and our own `prepare` would call us again.
  const npm = ['ci', ...here, '--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'];
  step('Instalando as dependências…', 'npm', npm);
}

function isInstalled() {
  // npm writes this file last, so an interrupted install has none.
  const record = join(root, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn(join(root, 'package-lock.json'))).every(
    ([path, wanted]) => path === '' || wanted.optional || installed[path]?.version === wanted.version,
  );
}

function packagesIn(lockFile) {
  return JSON.parse(readFileSync(lockFile, 'utf8')).packages;
}

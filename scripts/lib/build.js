import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, step } from './project.js';

const SOURCE_FOLDERS = ['core', 'plugins', 'workers', 'bench'];
const dist = join(root, 'dist');
const isSource = (path) => !/\.(test|conformance|generated)\.ts$/.test(path);

/** Makes dist/ match the sources. With nothing changed it does not start tsc, which takes seconds to find that out. */
export function buildServer() {
  const sources = filesUnder(root).filter(isSource);
  unlessCurrent('.built', [...sources, 'tsconfig.json'], SOURCE_FOLDERS, () => {
    reconcileOutputs(sources);
    step('Compilando…', process.execPath, ['node_modules/typescript/bin/tsc']);
  });
}

export function buildPages() {
  const scripts = ['scripts/operations.js', 'scripts/bundle.js'];
  const sources = filesUnder(root, ['web-admin', 'schema', 'core/kernel', 'core/formats']).filter(isSource);
  unlessCurrent('.bundled', [...sources, ...scripts], ['web'], () => {
    step('Gerando as operações tipadas…', process.execPath, [scripts[0]]);
    step('Empacotando as páginas…', process.execPath, [scripts[1]]);
  });
}

function unlessCurrent(stampName, sources, outputFolders, make) {
  const stamp = join(dist, stampName);
  const inputs = fingerprint(root, [...sources, 'package-lock.json']);
  const state = () => `${inputs} ${fingerprint(dist, filesUnder(dist, outputFolders))}`;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === state()) return;
  make();
  writeFileSync(stamp, state());
}

/** An incremental tsc neither deletes the output of a source that is gone nor notices that an output is missing. */
function reconcileOutputs(sources) {
  const outputs = new Set(sources.flatMap(outputsOf));
  for (const path of filesUnder(dist)) {
    if (!outputs.has(path) && !sources.includes(path)) rmSync(join(dist, path));
  }
  if ([...outputs].some((path) => !existsSync(join(dist, path)))) rmSync(join(dist, '.tsbuildinfo'), { force: true });
}

function outputsOf(source) {
  return /(?<!\.d)\.ts$/.test(source) ? ['.js', '.d.ts'].map((extension) => source.replace(/\.ts$/, extension)) : [];
}

function filesUnder(base, folders = SOURCE_FOLDERS) {
  return folders
    .filter((folder) => existsSync(join(base, folder)))
    .flatMap((folder) => readdirSync(join(base, folder), { recursive: true }).map((path) => join(folder, path)))
    .filter((path) => statSync(join(base, path), { throwIfNoEntry: false })?.isFile())
    .sort();
}

function fingerprint(base, paths) {
  const hash = createHash('sha256');
  for (const path of paths) {
    const { size, mtimeMs } = statSync(join(base, path));
    hash.update(`${path} ${size} ${mtimeMs}\n`);
  }
  return hash.digest('hex');
}

import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { run } from '../run.js';
import { DOWNLOAD_TIMEOUT_MS, type Installer, type Software } from './software.js';

/** Dependencies worth unpacking: libraries and fonts, less Perl's modules and the 150 MB of PostgreSQL's JIT. */
const NEEDED_AT_RUN_TIME = /^(lib(?!llvm|z3|.*perl)|font|imagemagick-.*common)/;

/** Unpacks Debian's (or Ubuntu's) packages into a folder. Nothing is installed, and apt checks the signatures. */
export const debian: Installer = {
  title: 'pacotes Debian',
  tool: 'apt-get',
  async install(software, prefix, scratch) {
    const root = join(prefix, 'root');
    await mkdir(root, { recursive: true });
    for (const archive of await download(software, scratch)) await run('dpkg-deb', ['--extract', archive, root]);
    await writeLaunchers(software, root, join(prefix, 'bin'));
  },
};

async function download(software: Software, scratch: string): Promise<string[]> {
  const apt = await privateApt(scratch);
  await apt('apt-get', 'update', '--quiet');
  const available = (await apt('apt-cache', 'pkgnames')).split('\n').filter(Boolean);
  if (available.length === 0) throw new Error('apt-get update não obteve a lista de pacotes; verifique a rede');

  const packages = software.debian.packages(available);
  const plan = await apt('apt-get', 'install', '--simulate', '--no-install-recommends', ...packages);
  const missing = (plan.match(/(?<=^Inst )\S+/gm) ?? []).filter((name) => NEEDED_AT_RUN_TIME.test(name));
  await apt('apt-get', 'download', ...new Set([...packages, ...missing]));
  return (await readdir(scratch)).filter((name) => name.endsWith('.deb')).map((name) => join(scratch, name));
}

/** apt with the machine's sources but lists of its own, since the machine's may be empty, stale or not ours to write. */
async function privateApt(scratch: string) {
  await mkdir(join(scratch, 'lists/partial'), { recursive: true });
  await mkdir(join(scratch, 'cache/archives/partial'), { recursive: true });
  const config = join(scratch, 'apt.conf');
  const lines = [
    `Dir::State::Lists "${join(scratch, 'lists')}";`,
    `Dir::Cache "${join(scratch, 'cache')}";`,
    'Acquire::Languages "none";',
    // These hooks tend the machine's own apt state.
    ...['Pre-Invoke', 'Post-Invoke', 'Post-Invoke-Success'].map((hook) => `#clear APT::Update::${hook};`),
  ];
  await writeFile(config, `${lines.join('\n')}\n`);
  const options = { cwd: scratch, env: { ...process.env, LC_ALL: 'C' }, timeout: DOWNLOAD_TIMEOUT_MS };
  return (tool: string, ...args: string[]) => run(tool, ['--config-file', config, ...args], options);
}

/** One script for each program, which points it at the libraries unpacked beside it. */
async function writeLaunchers(software: Software, root: string, bin: string): Promise<void> {
  const files = (await readdir(root, { recursive: true })).map((path) => join(root, path));
  // Some keep a private library one folder down, at a path that holds only once they are installed.
  const isLibrary = (path: string) =>
    /^(\/usr)?\/lib(\/[^/]+-linux-[^/]+(\/[^/]+)?)?\/lib[^/]+\.so/.test(path.slice(root.length));
  const libraries = [...new Set(files.filter(isLibrary).map((path) => dirname(path)))];
  const environment = { LD_LIBRARY_PATH: libraries.join(':'), ...software.debian.environment?.(root, files) };
  // An empty path would hide the machine's own files.
  const exports = Object.entries(environment)
    .filter(([, value]) => value !== '')
    .map(([name, value]) => `export ${name}=${quote(value)}\n`);

  await mkdir(bin);
  for (const name of software.executables) {
    const program = files.find((path) => path.endsWith(`/${software.debian.folder ?? 'bin'}/${name}`));
    if (!program) throw new Error(`o pacote não contém ${name}`);
    await writeFile(join(bin, name), `#!/bin/sh\n${exports.join('')}exec ${quote(program)} "$@"\n`, { mode: 0o755 });
  }
}

function quote(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../..');

/** Runs a step of the set-up and exits if it fails. It prints to stderr only: stdout belongs to what runs next. */
export function step(notice, command, args) {
  console.error(notice);
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2] });
  if (error) console.error(`Não foi possível executar ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

import { spawnSync } from 'node:child_process';
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { ondeNoPlugin } from '../../legislacao/index.js';

const HOOK = new URL('resolve-hook.js', import.meta.url).href;
let hookRegistered = false;

/** Node tells where a module fails to parse only when that error ends a process, so a second process meets it again. */
function crashReport(url: string): string {
  const script = `(await import('node:module')).register(process.argv[1]); await import(process.argv[2]);`;
  const options = { encoding: 'utf8', timeout: 10_000 } as const;
  return spawnSync(process.execPath, ['--input-type=module', '--eval', script, HOOK, url], options).stderr;
}

/** Imports a file of a plugin's. If that fails, the error's message gives the file and the line at fault. */
export async function importPluginFile(file: string): Promise<{ default?: unknown }> {
  if (!hookRegistered) register(HOOK);
  hookRegistered = true;
  const url = pathToFileURL(file).href;
  try {
    return (await import(url)) as { default?: unknown };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const place = ondeNoPlugin(error.stack) || (error instanceof SyntaxError ? ondeNoPlugin(crashReport(url)) : '');
    throw new Error(error.message + place, { cause: error });
  }
}

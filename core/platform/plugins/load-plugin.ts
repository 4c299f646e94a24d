import { existsSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import { Recusa } from '../../kernel/index.js';
import { checkPlugin } from './check-plugin.js';
import type { Plugin } from './define-plugin.js';
import { importPluginFile } from './import-plugin-file.js';

const BUNDLED_FOLDER = join(import.meta.dirname, '../../../plugins');

export function bundledPlugins(): string[] {
  return readdirSync(BUNDLED_FOLDER).sort();
}

/** The form in which a plugin is remembered: a path becomes absolute, so that any folder can run the next command. */
export function pluginSpecifier(nameOrPath: string): string {
  if (bundledPlugins().includes(nameOrPath)) return nameOrPath;
  return nameOrPath.startsWith('.') || existsSync(nameOrPath) ? resolve(nameOrPath) : nameOrPath;
}

function entryOfFolder(folder: string): string {
  const require = createRequire(join(folder, 'package.json'));
  if (!existsSync(join(folder, 'package.json'))) return require.resolve(folder);
  // A folder's "exports" count only when it is asked for by its own name.
  const manifest = require('./package.json') as { name?: string; exports?: unknown };
  return require.resolve(manifest.exports && manifest.name ? manifest.name : folder);
}

function entryOf(specifier: string): string {
  if (isAbsolute(specifier)) {
    if (!existsSync(specifier)) throw new Error('o caminho não existe.');
    return statSync(specifier).isDirectory() ? entryOfFolder(specifier) : specifier;
  }
  try {
    return createRequire(import.meta.url).resolve(specifier, { paths: [process.cwd(), import.meta.dirname] });
  } catch {
    throw new Error(
      `não é uma pasta, um pacote instalado nem um dos que vêm com o Erário (${bundledPlugins().join(', ')}).`,
    );
  }
}

async function importPlugin(specifier: string): Promise<unknown> {
  if (bundledPlugins().includes(specifier)) return import(`../../../plugins/${specifier}/index.js`);
  return importPluginFile(entryOf(specifier));
}

/** Loads and checks a plugin by bundled name, package name or path. */
export async function loadPlugin(nameOrPath: string): Promise<Plugin> {
  try {
    const loaded = (await importPlugin(pluginSpecifier(nameOrPath))) as { default?: unknown };
    return checkPlugin(loaded.default);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new Recusa('PLUGIN_INVALIDO', `O plugin "${nameOrPath}" não pôde ser carregado: ${reason}`);
  }
}

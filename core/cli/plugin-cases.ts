import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { Recusa } from '../kernel/index.js';
import { importPluginFile } from '../platform/plugins/import-plugin-file.js';
import { bundledPlugins, loadPlugin, pluginSpecifier } from '../platform/plugins/load-plugin.js';
import { type Caso, executarCasos, type ResultadoDoCaso } from '../testing.js';

function folderOf(specifier: string): string {
  if (bundledPlugins().includes(specifier)) return join(import.meta.dirname, '../../plugins', specifier);
  if (isAbsolute(specifier)) return statSync(specifier).isDirectory() ? specifier : dirname(specifier);
  return dirname(createRequire(import.meta.url).resolve(specifier, { paths: [process.cwd(), import.meta.dirname] }));
}

async function importCases(file: string): Promise<Caso[]> {
  const refusal = (cause: string) =>
    new Recusa('PLUGIN_INVALIDO', `Os casos legais de ${file} não foram lidos: ${cause}`);
  if (!existsSync(file)) throw refusal('o arquivo não existe. Crie-o, ou indique outro com --casos.');
  const loaded = await importPluginFile(file).catch((error: unknown) => {
    throw refusal(error instanceof Error ? error.message : String(error));
  });
  if (Array.isArray(loaded.default) && loaded.default.length > 0) return loaded.default as Caso[];
  throw refusal('o arquivo precisa de "export default [ … ]", com ao menos um caso.');
}

export async function runPluginCases(nameOrPath: string, casesFile?: string): Promise<ResultadoDoCaso[]> {
  const plugin = await loadPlugin(nameOrPath);
  const file = casesFile ? resolve(casesFile) : join(folderOf(pluginSpecifier(nameOrPath)), 'casos.js');
  return executarCasos(plugin, await importCases(file));
}

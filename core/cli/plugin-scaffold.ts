import { existsSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { entradaInvalida, Recusa } from '../kernel/index.js';
import { pluginTemplate } from './plugin-template.js';

/** Writes a new plugin into a folder that is empty or does not exist, and gives its absolute path. */
export function scaffoldPlugin(name: string, directory: string): string {
  if (!/^[a-z][a-z0-9-]{0,29}$/.test(name)) {
    const remedy = 'Use até 30 letras minúsculas sem acento, algarismos e hifens, começando por letra: vila-nova.';
    throw entradaInvalida('nome', `"${name}" não serve como nome de plugin. ${remedy}`);
  }
  const folder = resolve(directory);
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0))
    throw new Recusa('CONFLITO', `${folder} já existe e não é uma pasta vazia. Escolha outra pasta com --dir.`, 'dir');

  try {
    mkdirSync(join(folder, 'node_modules'), { recursive: true });
    for (const [file, text] of Object.entries(pluginTemplate(name, folder)))
      writeFileSync(join(folder, file), text, { flag: 'wx' });
    // As `npm link` would: `npm test` works at once, and an editor finds the types.
    const installation = dirname(createRequire(import.meta.url).resolve('erario/package.json'));
    symlinkSync(installation, join(folder, 'node_modules/erario'), 'junction');
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new Recusa(
      'OPERACAO_RECUSADA',
      `Não foi possível escrever em ${folder} (${cause}). Escolha outra pasta com --dir.`,
    );
  }
  return folder;
}

import { existsSync, readFileSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import { inspecionarArquivo, inspecionarCodigo, pareceCodigo, type Inspecao } from '../formats/inspecao/index.js';
import { dataNoFuso, Recusa } from '../kernel/index.js';
import { print } from './output.js';

function inspect(target: string): Inspecao {
  const hoje = dataNoFuso(new Date(), 'America/Sao_Paulo');
  if (existsSync(target) && !statSync(target).isDirectory()) return inspecionarArquivo(readFileSync(target), hoje);
  if (pareceCodigo(target)) return inspecionarCodigo(target, hoje);
  throw new Recusa(
    'NAO_ENCONTRADO',
    `"${target}" não é um arquivo, um código de barras, uma linha digitável nem um código Pix.`,
  );
}

export function register(program: Command): void {
  program
    .command('inspect')
    .description(
      'explica um retorno, uma remessa, um arquivo da CRA, um código de barras, uma linha digitável ou um código Pix',
    )
    .argument('<arquivo-ou-codigo...>', 'o arquivo ou o código, que pode vir com espaços')
    .option('--json', 'responde em JSON')
    .action((words: string[], options: { json?: boolean }) => {
      const { explicacao, ...values } = inspect(words.join(' '));
      print(options, values, explicacao);
    });
}

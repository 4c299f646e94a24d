import type { Command } from 'commander';
import { upgrade } from '../platform/upgrade.js';
import { withDatabase } from './installation.js';
import { print, type OutputOptions } from './output.js';
import { withJson } from './program.js';

export function register(program: Command): void {
  withJson(program.command('migrate'))
    .description('atualiza o banco de dados para esta versão e para os plugins em uso')
    .action(async (options: OutputOptions) => {
      const migracoes = await withDatabase(upgrade);
      print(
        options,
        { migracoes },
        migracoes.length > 0 ? `Migrações aplicadas: ${migracoes.join(', ')}.` : 'O banco já estava em dia.',
      );
    });
}

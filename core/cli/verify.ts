import type { Command } from 'commander';
import { Recusa } from '../kernel/index.js';
import { verify } from '../platform/verify.js';
import { withApp } from './installation.js';
import { print, type OutputOptions } from './output.js';
import { withJson } from './program.js';

export function register(program: Command): void {
  withJson(program.command('verify'))
    .description('confere o razão e as demais regras que os dados sempre cumprem; pode rodar com o sistema em uso')
    .option('--tenant <slug>', 'só este município')
    .action(async (options: OutputOptions & { tenant?: string }) => {
      const result = await withApp((app) => verify(app, options.tenant));
      const { violacoes, regras, municipios } = result;
      const lines = violacoes.map(
        ({ municipio, regra, registro }) => `${municipio ?? 'instalação'}: ${regra} Registro: ${registro}`,
      );
      print(
        options,
        result,
        lines.join('\n') || `Nenhuma violação. Regras conferidas: ${regras}. Municípios: ${municipios}.`,
      );
      if (violacoes.length > 0) throw new Recusa('CONFLITO', `Violações encontradas: ${violacoes.length}.`);
    });
}

import type { Command } from 'commander';
import { salvarConvenio } from '../modules/guias/index.js';
import { perform } from '../platform/index.js';
import { withTown } from './installation.js';
import { print } from './output.js';
import { inTown, type TownOptions } from './program.js';

interface Options extends TownOptions {
  banco: string;
  numero: string;
  emissor: string;
  chavePix?: string;
  emite?: boolean;
}

export function register(program: Command): void {
  inTown(program.command('convenio'))
    .description('cadastra ou altera um convênio bancário')
    .requiredOption('--banco <codigo>', 'os três dígitos do banco')
    .requiredOption('--numero <numero>', 'o número do convênio, como vem no retorno')
    .requiredOption('--emissor <codigo>', 'os quatro dígitos que a FEBRABAN deu ao município')
    .option('--chave-pix <chave>', 'a chave Pix do município')
    .option('--emite', 'faz as novas guias saírem por ele (padrão: só se é o primeiro)')
    .action(async (options: Options) => {
      const { id, banco, numero, emissor, chavePix, emite } = await withTown(options.tenant, (session) =>
        perform(session, { tipo: 'salvarConvenio' }, (act) => salvarConvenio(act, options)),
      );
      const use = emite ? 'As novas guias saem por ele.' : 'Ele só recebe retornos; para emitir, use --emite.';
      print(
        options,
        { id, banco, numero, emissor, chavePix, emite },
        `Convênio ${numero} do banco ${banco} gravado. ${use}`,
      );
    });
}

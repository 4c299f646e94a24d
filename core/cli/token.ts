import type { Command } from 'commander';
import { criarToken } from '../platform/access/tokens.js';
import { perform } from '../platform/index.js';
import { withTown } from './installation.js';
import { print } from './output.js';
import { collect, inTown, wholeNumber, type TownOptions } from './program.js';

interface Options extends TownOptions {
  role: string;
  nome?: string;
  escopo?: string[];
  dias?: number;
}

export function register(program: Command): void {
  inTown(program.command('token').description('cria tokens de API').command('create'))
    .description('cria um token e mostra o seu segredo, uma única vez')
    .requiredOption('--role <papel>', 'admin, fiscal, atendente, tesouraria, parceiro ou um papel do município')
    .option('--nome <nome>', 'para que ou para quem ele serve')
    .option('--escopo <permissao>', 'restringe-o a esta permissão do papel; pode ser repetida', collect)
    .option('--dias <n>', 'a validade (padrão: até ser revogado)', wholeNumber)
    .action(async (options: Options) => {
      const { role: papel, nome = `Token de ${papel}`, escopo, dias: validadeEmDias } = options;
      const { token, segredo } = await withTown(options.tenant, (session) =>
        perform(session, { tipo: 'criarToken' }, (act) => criarToken(act, { nome, papel, escopo, validadeEmDias })),
      );
      print(options, { token: segredo, id: token.id, papel, expiraEm: token.expiraEm }, segredo);
    });
}

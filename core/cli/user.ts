import type { Command } from 'commander';
import { generatePassword } from '../platform/access/passwords.js';
import { salvarUsuario } from '../platform/access/usuarios.js';
import { perform } from '../platform/index.js';
import { withTown } from './installation.js';
import { print } from './output.js';
import { collect, inTown, type TownOptions } from './program.js';

export function register(program: Command): void {
  inTown(program.command('user').description('cria usuários').command('set'))
    .description('cria um usuário, ou reativa um que existe, e mostra a sua nova senha')
    .argument('<login>', 'o nome com que ele entra')
    .option('--nome <nome>', 'o nome completo; obrigatório na criação')
    .option('--role <papel>', 'um dos seus papéis; pode ser repetida', collect)
    .action(async (login: string, options: TownOptions & { nome?: string; role?: string[] }) => {
      const dados = { login, nome: options.nome, papeis: options.role, senha: generatePassword(), ativo: true };
      const usuario = await withTown(options.tenant, (session) =>
        perform(session, { tipo: 'salvarUsuario' }, (act) => salvarUsuario(act, dados)),
      );
      print(
        options,
        { login: usuario.login, senha: dados.senha },
        `usuário: ${usuario.login}    senha: ${dados.senha}`,
      );
    });
}

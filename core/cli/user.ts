import type { Command } from 'commander';
import { unlock } from '../platform/access/lockout.js';
import { generatePassword } from '../platform/access/passwords.js';
import { removeSecondFactor } from '../platform/access/segundo-fator.js';
import { salvarUsuario } from '../platform/access/usuarios.js';
import { perform } from '../platform/index.js';
import { withTown } from './installation.js';
import { print } from './output.js';
import { collect, inTown, type TownOptions } from './program.js';

interface Options extends TownOptions {
  nome?: string;
  email?: string;
  role?: string[];
  resetTotp?: boolean;
}

export function register(program: Command): void {
  inTown(program.command('user').description('cria usuários').command('set'))
    .description('cria um usuário, ou reativa e desbloqueia um que existe, e mostra a sua nova senha')
    .argument('<login>', 'o nome com que ele entra')
    .option('--nome <nome>', 'o nome completo; obrigatório na criação')
    .option('--email <email>', 'para onde vai a recuperação de senha')
    .option('--role <papel>', 'um dos seus papéis; pode ser repetida', collect)
    .option('--reset-totp', 'retira a verificação em duas etapas')
    .action(async (login: string, options: Options) => {
      const { nome, email, role: papeis } = options;
      const senha = generatePassword();
      const usuario = await withTown(options.tenant, async (session) => {
        const saved = await perform(session, { tipo: 'salvarUsuario' }, async (act) => {
          const current = await salvarUsuario(act, { login, nome, email, papeis, senha, ativo: true });
          if (options.resetTotp) await removeSecondFactor(act, current.id);
          return current;
        });
        await unlock(session, saved);
        return saved;
      });
      print(options, { login: usuario.login, senha }, `usuário: ${usuario.login}    senha: ${senha}`);
    });
}

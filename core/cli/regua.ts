import type { Command } from 'commander';
import { abrirPassagem, EM_ORDEM, NOMES_DAS_ETAPAS, passarRegua, simularRegua } from '../modules/regua/index.js';
import { withTown } from './installation.js';
import { runWithProgress } from './long-work.js';
import { print, table } from './output.js';
import { inTown, type TownOptions } from './program.js';

interface Options extends TownOptions {
  simular?: boolean;
  reexaminar?: boolean;
}

function regua(options: Options): Promise<void> {
  return withTown(options.tenant, async (session) => {
    const { tarefaId, state } = await runWithProgress(
      session,
      options.simular ? simularRegua : passarRegua,
      (act) => abrirPassagem(act, options),
      { label: options.simular ? 'Simulando' : 'Passando a régua' },
    );
    const tabelas = EM_ORDEM.map((etapa) => {
      const { feito, passado, devolvido, falhou } = state.etapas[etapa];
      return table(NOMES_DAS_ETAPAS[etapa], {
        Débitos: feito.debitos,
        Valor: feito.valor,
        'De fora': passado.debitos,
        Devolvidos: devolvido.debitos,
        'Com falha': falhou.debitos,
      });
    });
    const aviso = options.simular ? ['Simulação: nada foi alterado.'] : [];
    print(options, { ...state.etapas, tarefa: tarefaId }, [...tabelas, ...aviso].join('\n'));
  });
}

export function register(program: Command): void {
  inTown(program.command('regua'))
    .description('passa agora a régua de cobrança: inscrição, notificação, CDA, protesto e petição')
    .option('--simular', 'só mostra o que seria feito')
    .option('--reexaminar', 'examina de novo os débitos devolvidos')
    .action(regua);
}

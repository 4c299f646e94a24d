import type { Command } from 'commander';
import { processarRetorno } from '../modules/arrecadacao/index.js';
import { withTown } from './installation.js';
import { upload } from './local-files.js';
import { runWithProgress } from './long-work.js';
import { print, table } from './output.js';
import { inTown, type TownOptions } from './program.js';

export function register(program: Command): void {
  inTown(program.command('retorno'))
    .description('baixa os pagamentos de um retorno bancário')
    .argument('<arquivo>', 'o retorno: arrecadação, CNAB 240 ou 400, débito automático ou DAF607')
    .action(async (path: string, options: TownOptions) => {
      const { tarefaId, state } = await withTown(options.tenant, async (session) => {
        const { id } = await upload(session, path);
        return runWithProgress(session, processarRetorno, () => ({ arquivoId: id }), { label: 'Baixando' });
      });
      const summary = table('Retorno baixado.', {
        'Pagamentos novos': state.pagamentos,
        Total: state.total,
        Aplicado: state.aplicado,
        Crédito: state.credito,
        'Não identificado': state.naoIdentificado,
        'Já recebidos antes': state.repetidos,
      });
      print(options, { ...state, tarefa: tarefaId }, summary);
    });
}

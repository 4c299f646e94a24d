import { InvalidArgumentError, type Command } from 'commander';
import { lerDinheiro, type Centavos } from '../kernel/index.js';
import {
  descreverSelecao,
  emissaoDeCdas,
  inscreverRemessa,
  remessaAInscrever,
  remeterParaInscricao,
  resumirSelecao,
  type SelecaoParaInscricao,
} from '../modules/divida-ativa/index.js';
import { read, type Session } from '../platform/index.js';
import { finishEarlier } from '../platform/jobs/wait-for-tarefa.js';
import { withTown } from './installation.js';
import { runWithProgress } from './long-work.js';
import { print, table } from './output.js';
import { date, inTown, wholeNumber, type TownOptions } from './program.js';

type Options = TownOptions &
  Pick<SelecaoParaInscricao, 'tributo' | 'exercicio' | 'ate' | 'valorMinimo'> & { simular?: boolean; cdas?: boolean };

function money(text: string): Centavos {
  const valor = lerDinheiro(text);
  if (valor === undefined) throw new InvalidArgumentError('Use reais com ponto decimal, como 150.00.');
  return valor;
}

async function inscrever(session: Session, options: Options): Promise<void> {
  const { tributo, exercicio, ate, valorMinimo } = options;
  const selecao = { tributo, exercicio, ate, valorMinimo };
  if (!options.simular) await finishEarlier(session, inscreverRemessa.tipo, {});
  const [criterios, { debitos, principal, foraDoPrazo }] = await read(
    session,
    async (tx) => [await descreverSelecao(tx, selecao), await resumirSelecao(tx, selecao)] as const,
  );
  if (options.simular) {
    const figures = { 'Débitos vencidos': debitos, Principal: principal, 'Fora do prazo de envio': foraDoPrazo };
    print(options, { debitos, total: principal, foraDoPrazo }, table(`${criterios}: nada foi gravado.`, figures));
    return;
  }
  if (debitos === 0) {
    print(
      options,
      { inscritos: 0, devolvidos: 0, termos: 0, valor: 0n },
      `${criterios}: não há débito vencido a inscrever.`,
    );
    return;
  }

  let remessaId = '';
  const { tarefaId, state } = await runWithProgress(
    session,
    inscreverRemessa,
    async (act) => remessaAInscrever(act, (remessaId = await remeterParaInscricao(act, { selecao }))),
    { label: 'Inscrevendo' },
  );
  const cdas = options.cdas
    ? (
        await runWithProgress(session, emissaoDeCdas, () => ({ inscricoes: { remessaId } }), {
          label: 'Emitindo as CDAs',
        })
      ).state.feitos
    : undefined;
  const { inscritos, devolvidos, termos, valor } = state;
  const summary = table(`${criterios}: remessa conferida.`, {
    'Débitos inscritos': inscritos,
    Termos: termos,
    'Valor inscrito': valor,
    Devolvidos: devolvidos,
    ...(cdas !== undefined && { CDAs: cdas }),
  });
  const motivos = devolvidos > 0 ? '\nO motivo de cada devolução está na remessa, em Dívida ativa › Remessas.' : '';
  print(
    options,
    { inscritos, devolvidos, termos, valor, cdas, remessa: remessaId, tarefa: tarefaId },
    summary + motivos,
  );
}

export function register(program: Command): void {
  inTown(program.command('inscrever'))
    .description('confere os débitos vencidos e os inscreve em dívida ativa')
    .option('--tributo <codigo>', 'só este tributo ou receita, como iptu')
    .option('--exercicio <ano>', 'só este exercício', wholeNumber)
    .option('--ate <data>', 'só os vencidos até este dia', date)
    .option('--valor-minimo <reais>', 'só os de lançamentos deste total ou maior', money)
    .option('--cdas', 'emite também as CDAs')
    .option('--simular', 'só conta o que seria enviado')
    .action((options: Options) => withTown(options.tenant, (session) => inscrever(session, options)));
}

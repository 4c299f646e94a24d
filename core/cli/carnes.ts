import { join } from 'node:path';
import type { Command } from 'commander';
import type { Data } from '../kernel/index.js';
import { conferirPedidoDeCarnes, imprimirCarnes } from '../modules/guias/index.js';
import { withTown } from './installation.js';
import { download, prepareFolder, resultsOf } from './local-files.js';
import { runWithProgress } from './long-work.js';
import { print, table } from './output.js';
import { date, inTown, wholeNumber, type TownOptions } from './program.js';

interface Options extends TownOptions {
  exercicio: number;
  out: string;
  tributo?: string;
  porVolume?: number;
  postagem?: Data;
}

async function carnes(options: Options): Promise<void> {
  await prepareFolder(options.out);
  await withTown(options.tenant, async (session) => {
    const { tarefaId, state } = await runWithProgress(
      session,
      imprimirCarnes,
      (act) => conferirPedidoDeCarnes(act, options),
      {
        label: 'Imprimindo',
      },
    );
    const arquivos = await resultsOf(session, tarefaId);
    for (const arquivo of arquivos) await download(session, arquivo, join(options.out, arquivo.nome));

    const { carnes, guias, volumes } = state;
    const summary = table(`Carnês de ${options.exercicio} em ${options.out}`, {
      Carnês: carnes,
      Guias: guias,
      'Arquivos PDF': volumes,
    });
    print(options, { carnes, guias, volumes, arquivos: arquivos.map(({ nome }) => nome), tarefa: tarefaId }, summary);
  });
}

export function register(program: Command): void {
  inTown(program.command('carnes'))
    .description('emite e imprime os carnês de um exercício, com os arquivos da gráfica')
    .requiredOption('--exercicio <ano>', 'o exercício', wholeNumber)
    .requiredOption('--out <pasta>', 'onde gravar os PDFs, guias.csv e grafica.csv')
    .option('--tributo <codigo>', 'o tributo (padrão: iptu)')
    .option('--por-volume <n>', 'quantos carnês vão em cada PDF (padrão: 250)', wholeNumber)
    .option('--postagem <data>', 'o dia da postagem, que vale como notificação (padrão: o da primeira impressão)', date)
    .action(carnes);
}

import { extname } from 'node:path';
import type { Command } from 'commander';
import { entradaInvalida, formatarData, type Data } from '../kernel/index.js';
import { conferirExportacao, exportarTesouraria, type ArquivoDaTesouraria } from '../modules/tesouraria/index.js';
import { read } from '../platform/index.js';
import { withTown } from './installation.js';
import { downloadResult, prepareFile } from './local-files.js';
import { runWithProgress } from './long-work.js';
import { print } from './output.js';
import { date, inTown, type TownOptions } from './program.js';

interface Options extends TownOptions {
  out: string;
  de?: Data;
  ate?: Data;
}

function summaryFor(out: string): ArquivoDaTesouraria {
  const extension = extname(out).toLowerCase();
  if (extension === '.pdf' || extension === '.csv') return extension === '.pdf' ? 'resumo_pdf' : 'resumo_csv';
  throw entradaInvalida('out', 'O nome do arquivo deve terminar em .csv ou .pdf.');
}

const EVERY_CLOSED_DAY = 'sem datas, de todos os dias fechados';

const EXPORTS: Record<string, { description: string; kind: (out: string) => ArquivoDaTesouraria }> = {
  contabil: { description: `o CSV da contabilidade; ${EVERY_CLOSED_DAY}`, kind: () => 'contabil' },
  transparencia: { description: `o CSV do portal da transparência; ${EVERY_CLOSED_DAY}`, kind: () => 'transparencia' },
  resumo: { description: 'o resumo da arrecadação, em PDF ou CSV; sem datas, do último dia fechado', kind: summaryFor },
};

function generate(arquivo: ArquivoDaTesouraria, options: Options): Promise<void> {
  return withTown(options.tenant, async (session) => {
    const { out } = options;
    const pedido = await read(session, (tx) => conferirExportacao(tx, { arquivo, de: options.de, ate: options.ate }));
    await prepareFile(out);
    const { tarefaId } = await runWithProgress(session, exportarTesouraria, () => pedido, { label: 'Gerando' });
    await downloadResult(session, tarefaId, out);
    const { de, ate } = pedido;
    const text = `Gravado em ${out}, de ${formatarData(de)} a ${formatarData(ate)}`;
    print(options, { arquivo: out, de, ate, tarefa: tarefaId }, text);
  });
}

export function register(program: Command): void {
  const exportar = program.command('exportar').description('grava os arquivos da tesouraria');
  for (const [name, { description, kind }] of Object.entries(EXPORTS)) {
    inTown(exportar.command(name))
      .description(description)
      .requiredOption('--out <arquivo>', 'onde gravar')
      .option('--de <data>', 'o primeiro dia contábil', date)
      .option('--ate <data>', 'o último dia contábil', date)
      .action((options: Options) => generate(kind(options.out), options));
  }
}

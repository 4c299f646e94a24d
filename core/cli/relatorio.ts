import { extname } from 'node:path';
import type { Command } from 'commander';
import { entradaInvalida } from '../kernel/index.js';
import type { Session } from '../platform/index.js';
import { catalogueOf, checkRequest } from '../platform/reports/catalogue.js';
import { gerarRelatorio } from '../platform/reports/gerar-relatorio.job.js';
import { withTown } from './installation.js';
import { downloadResult, prepareFile } from './local-files.js';
import { runWithProgress } from './long-work.js';
import { print } from './output.js';
import { collect, inTown, type TownOptions } from './program.js';

interface Options extends TownOptions {
  out?: string;
  filtro?: string[];
}

async function list(session: Session, options: Options): Promise<void> {
  const relatorios = (await catalogueOf(session)).map(({ definicao: { codigo, titulo, filtros = [] } }) => ({
    codigo,
    titulo,
    filtros,
  }));
  const lines = relatorios.map(
    ({ codigo, titulo, filtros }) => `${codigo}: ${titulo} (filtros: ${filtros.join(', ') || 'nenhum'})`,
  );
  print(options, { relatorios }, lines.join('\n') || 'Os plugins deste município não trazem relatórios.');
}

function readFilter(text: string): [string, string] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name && value !== undefined) return [name, value];
  throw entradaInvalida('filtro', `"${text}" não é um filtro. Use a forma exercicio=2027.`);
}

async function generate(session: Session, codigo: string, options: Options): Promise<void> {
  const { out = `${codigo}.pdf` } = options;
  const formato = extname(out).slice(1).toLowerCase();
  if (formato !== 'csv' && formato !== 'pdf')
    throw entradaInvalida('out', 'O nome do arquivo deve terminar em .csv ou .pdf.');
  const pedido = await checkRequest(session, {
    codigo,
    formato,
    filtros: Object.fromEntries((options.filtro ?? []).map(readFilter)),
  });
  await prepareFile(out);
  const { tarefaId } = await runWithProgress(session, gerarRelatorio, () => pedido, { label: 'Gerando' });
  await downloadResult(session, tarefaId, out);
  print(options, { arquivo: out, tarefa: tarefaId }, `Relatório gravado em ${out}`);
}

export function register(program: Command): void {
  inTown(program.command('relatorio'))
    .description('gera um relatório dos plugins do município ou, sem o código, lista os que há')
    .argument('[codigo]', 'o relatório')
    .option('--out <arquivo>', 'o arquivo, .csv ou .pdf (padrão: CODIGO.pdf)')
    .option('--filtro <nome=valor>', 'um filtro, como exercicio=2027; pode ser repetida', collect)
    .action((codigo: string | undefined, options: Options) =>
      withTown(options.tenant, (session) => (codigo ? generate(session, codigo, options) : list(session, options))),
    );
}

import { join, parse } from 'node:path';
import type { Command } from 'commander';
import { lerMapaDeTexto } from '../formats/planilha/index.js';
import { importarEmpresas } from '../modules/empresas/index.js';
import { importarImoveis } from '../modules/imoveis/index.js';
import type { Importacao } from '../modules/planilhas/index.js';
import { withTown } from './installation.js';
import { downloadResult, prepareFile, readLocal, upload } from './local-files.js';
import { runWithProgress } from './long-work.js';
import { print, table } from './output.js';
import { inTown, type TownOptions } from './program.js';

interface Options extends TownOptions {
  map?: string;
  dryRun?: boolean;
  rejeitados?: string;
}

interface Cadastro {
  importacao: Importacao;
  registros: string;
  novos: string;
}

const CADASTROS: Cadastro[] = [
  { importacao: importarImoveis, registros: 'imóveis', novos: 'Imóveis novos' },
  { importacao: importarEmpresas, registros: 'empresas e profissionais', novos: 'Inscrições novas' },
];

async function importar({ importacao, novos }: Cadastro, path: string, options: Options): Promise<void> {
  const simular = options.dryRun ?? false;
  const mapa = options.map === undefined ? null : lerMapaDeTexto(await readLocal(options.map));
  await prepareFile(options.rejeitados);
  await withTown(options.tenant, async (session) => {
    const input = { arquivoId: (await upload(session, path)).id, mapa, simular };
    const { tarefaId, state } = await runWithProgress(session, importacao, () => input, { label: 'Importando' });
    const fallback = join(
      session.app.settings.dataDir,
      'rejeitados',
      session.tenant.slug,
      `${parse(path).name}.rejeitados.csv`,
    );
    const arquivoDeRejeitados = state.rejeitados > 0 ? (options.rejeitados ?? fallback) : null;
    if (arquivoDeRejeitados) await downloadResult(session, tarefaId, arquivoDeRejeitados);

    const summary = table(simular ? 'Simulação: nada foi gravado.' : 'Importação concluída.', {
      'Linhas lidas': state.lidos,
      [novos]: state.criados,
      Alterados: state.alterados,
      'Já estavam iguais': state.inalterados,
      'Linhas rejeitadas': state.rejeitados,
    });
    const remedy = arquivoDeRejeitados
      ? `\nCorrija as linhas rejeitadas e importe-as de novo: ${arquivoDeRejeitados}`
      : '';
    print(options, { ...state, arquivoDeRejeitados, tarefa: tarefaId }, summary + remedy);
  });
}

export function register(program: Command): void {
  const group = program.command('importar').description('carrega cadastros de uma planilha');
  for (const cadastro of CADASTROS) {
    inTown(group.command(cadastro.importacao.cadastro))
      .description(`cria ou atualiza ${cadastro.registros}, pela inscrição`)
      .argument('<arquivo>', 'um CSV ou XLSX')
      .option('--map <arquivo>', 'o mapa, em JSON, para um arquivo de outro leiaute')
      .option('--dry-run', 'confere tudo e não grava nada')
      .option('--rejeitados <arquivo>', 'onde gravar as linhas rejeitadas (padrão: na pasta de dados)')
      .action((path: string, options: Options) => importar(cadastro, path, options));
  }
}

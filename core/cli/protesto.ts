import { basename, join } from 'node:path';
import type { Command } from 'commander';
import { garantido } from '../kernel/index.js';
import {
  arquivoDaCraPorId,
  gerarArquivosDaCra,
  processarArquivoDaCra,
  RESPOSTA_DA_CRA,
} from '../modules/protesto/index.js';
import { enviarArquivoPara } from '../platform/files/upload.js';
import { claimUpload, read, requireFile, type Session } from '../platform/index.js';
import { withTown } from './installation.js';
import { download, prepareFolder, readLocal } from './local-files.js';
import { runWithProgress } from './long-work.js';
import { print, table } from './output.js';
import { inTown, type TownOptions } from './program.js';

async function save(session: Session, id: string, folder: string) {
  const { tipo, nome, titulos, total, arquivoId } = garantido(
    (await read(session, (tx) => arquivoDaCraPorId(tx, [id])))[0],
  );
  const path = join(folder, nome);
  await download(session, await read(session, (tx) => requireFile(tx, arquivoId)), path);
  return { tipo, titulos, total, arquivo: path };
}

async function gerar(options: TownOptions & { out: string }): Promise<void> {
  await prepareFolder(options.out);
  await withTown(options.tenant, async (session) => {
    const { tarefaId, state } = await runWithProgress(session, gerarArquivosDaCra, () => ({}), { label: 'Gravando' });
    const arquivos = [];
    for (const id of state.arquivoIds) arquivos.push(await save(session, id, options.out));
    const text = arquivos.map(({ arquivo, titulos, total }) => table(arquivo, { Títulos: titulos, Total: total }));
    print(options, { arquivos, tarefa: tarefaId }, text.join('\n') || 'Não há o que enviar à CRA.');
  });
}

async function receber(path: string, options: TownOptions): Promise<void> {
  const content = await readLocal(path);
  const { tarefaId, state } = await withTown(options.tenant, async (session) => {
    const { id: arquivoId } = await enviarArquivoPara(session, RESPOSTA_DA_CRA.finalidade, basename(path), [content]);
    return runWithProgress(
      session,
      processarArquivoDaCra,
      (act) => claimUpload(act, RESPOSTA_DA_CRA, arquivoId, 'arquivo').then(() => ({ arquivoId })),
      { label: 'Lendo' },
    );
  });
  const summary = table('Arquivo lido.', {
    'Ocorrências novas': state.ocorrencias,
    'Já recebidas antes': state.repetidas,
    'A conferir': state.aConferir,
    'Títulos pagos': state.pagamentos,
    'Total pago': state.total,
  });
  print(options, { ...state, tarefa: tarefaId }, summary);
}

export function register(program: Command): void {
  const protesto = program.command('protesto').description('troca arquivos com a CRA dos cartórios de protesto');
  inTown(protesto.command('gerar'))
    .description('grava as remessas cujo dia chegou, e as desistências, cancelamentos e autorizações que aguardam')
    .requiredOption('--out <pasta>', 'onde gravar os arquivos')
    .action(gerar);
  inTown(protesto.command('receber'))
    .description('lê uma confirmação ou um retorno')
    .argument('<arquivo>', 'em XML, ou em texto de 600 posições')
    .action(receber);
}

import { rm } from 'node:fs/promises';
import { Recusa } from '../../../kernel/index.js';
import {
  pack,
  pathOfFile,
  PDF,
  perform,
  read,
  registerFile,
  sql,
  startTarefa,
  storeBytes,
  takeTurn,
  waitForTarefa,
  type Arquivo,
  type Job,
  type Session,
  type Tx,
} from '../../../platform/index.js';
import { PECA } from '../../pecas/index.js';
import { VER_TODOS_OS_PROCESSOS } from '../permissoes.js';
import { lerCapa } from './capa.pdf.js';
import { arquivosDaVia, lerEdicao, type Via } from './edicao.js';
import { desenharIntegra } from './integra.pdf.js';

const ESPERA_MS = 25_000;

/** Like a peça, it is never served by the file's own address. */
const COMO_PECA = { tipo: PDF, permissao: PECA.fetchPermission, finalidade: PECA.finalidade };

async function edicaoAtual(tx: Tx, via: Via) {
  const [edicao, arquivos] = [await lerEdicao(tx, via), await arquivosDaVia(tx, via)];
  return { edicao, arquivos, pronto: arquivos.find(({ nome }) => nome === edicao.nome) };
}

export const imprimirIntegra: Job<Via, null> = {
  tipo: 'imprimir:processo',
  queue: 'documents',
  permissao: VER_TODOS_OS_PROCESSOS,
  initial: null,
  async run(run) {
    const { session, input: via } = run;
    const { edicao, pronto } = await read(session, (tx) => edicaoAtual(tx, via));
    if (pronto) return;
    const capa = await read(session, (tx) => lerCapa(tx, edicao.processo, via.doInteressado));
    const bytes = await storeBytes(session, [await desenharIntegra(session, edicao, capa)]);
    let superados: readonly { id: string }[] = [];
    await run.chunk(async (act) => {
      await takeTurn(act, `integra:${via.processoId}`);
      const agora = await edicaoAtual(act, via);
      const vale = agora.edicao.nome === edicao.nome && !agora.pronto;
      if (vale) await registerFile(act, bytes, { ...COMO_PECA, nome: edicao.nome, assuntoId: via.processoId });
      superados = vale ? agora.arquivos : [bytes];
      return { state: null };
    });
    for (const { id } of superados) await rm(pathOfFile(session, id), { force: true });
  },
};

/** Today's edition of a copy, waiting a while for a worker to make it. The caller has checked who may have it. */
export async function obterIntegra(session: Session, via: Via): Promise<Arquivo> {
  const guardado = async () => (await read(session, (tx) => edicaoAtual(tx, via))).pronto;
  const pronto = await guardado();
  if (pronto) return pronto;
  const { tipo } = imprimirIntegra;
  const emCurso = (tx: Tx) =>
    tx.first<{ id: string }>(
      sql`select id from tarefa where estado in ('PENDENTE', 'EXECUTANDO') and tipo = ${tipo} and entrada = ${pack(via)}`,
    );
  const tarefaId =
    (await read(session, emCurso))?.id ??
    (await perform(session, { tipo }, async (act) => {
      await takeTurn(act, `integra:${via.processoId}`);
      return (await emCurso(act))?.id ?? startTarefa(act, imprimirIntegra, via);
    }));
  const stop = AbortSignal.timeout(ESPERA_MS);
  await waitForTarefa(session, tarefaId, { stop }).catch((erro: unknown) => {
    if (!stop.aborted) throw erro;
  });
  const feito = await guardado();
  if (feito) return feito;
  throw new Recusa('INDISPONIVEL', 'O PDF do processo ainda está sendo montado. Peça-o de novo em instantes.');
}

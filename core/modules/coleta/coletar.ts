import { comparar, indexar, Recusa } from '../../kernel/index.js';
import {
  insertRows,
  MAX_UPLOAD_BYTES,
  newId,
  OutboundFailure,
  perform,
  read,
  registerFile,
  sql,
  startTarefa,
  storeBytes,
  UPLOAD_PERMISSION,
  write,
  type Routine,
  type Session,
  type Tx,
} from '../../platform/index.js';
import { processarRetorno } from '../arrecadacao/index.js';
import { avisarDaQueda, encerrarColetados } from './avisos.js';
import { fontePorId, type ArquivoColetado, type FonteDeRetornos } from './fonte.js';
import { pastaLocal, type ArquivoNaPasta, type Pasta } from './pasta.js';
import { pastaSftp } from './sftp.js';

/** A file is taken once its size and date have stayed the same for this long. */
const SEGUNDOS_EM_REPOUSO = 60;
/** The names under which programs write a file that is not finished. */
const PROVISORIO = /^[.~]|\.(tmp|temp|part|partial|filepart|crdownload)$/i;

const estadoDe = ({ nome, tamanho, modificadoEm }: ArquivoNaPasta) => `${tamanho} ${modificadoEm.getTime()} ${nome}`;

/** Notes what is new in the folder and forgets what changed or went. Gives the files that were not yet taken, oldest first. */
async function anotar(tx: Tx, fonteId: string, listados: readonly ArquivoNaPasta[]): Promise<ArquivoColetado[]> {
  const conhecidos = await tx.query<ArquivoColetado>(sql`
    select * from arquivo_coletado where fonte_id = ${fonteId} and nome = any(${listados.map(({ nome }) => nome)})`);
  const porEstado = indexar(conhecidos, estadoDe);
  const novos = listados
    .filter((arquivo) => !porEstado.has(estadoDe(arquivo)))
    .map((arquivo) => ({ id: newId(), fonteId, ...arquivo, vistoEm: tx.agora, tarefaId: null }));
  const aEspera = [...listados.flatMap((arquivo) => porEstado.get(estadoDe(arquivo)) ?? []), ...novos].filter(
    ({ tarefaId }) => !tarefaId,
  );
  await tx.query(sql`
    delete from arquivo_coletado where fonte_id = ${fonteId} and tarefa_id is null and id <> all(${aEspera.map(({ id }) => id)})`);
  await insertRows(tx, 'arquivo_coletado', novos);
  return aEspera.sort((a, b) => a.modificadoEm.getTime() - b.modificadoEm.getTime() || comparar(a.nome, b.nome));
}

async function coletar(session: Session, pasta: Pasta, arquivo: ArquivoColetado): Promise<void> {
  if (arquivo.tamanho > MAX_UPLOAD_BYTES)
    throw new OutboundFailure(`O arquivo ${arquivo.nome} passa de ${MAX_UPLOAD_BYTES / 2 ** 20} MB. Tire-o da pasta.`);
  const conteudo = await pasta.ler(arquivo);
  if (BigInt(conteudo.length) !== arquivo.tamanho) return;
  const bytes = await storeBytes(session, [conteudo]);
  await perform(session, { tipo: processarRetorno.tipo }, async (act) => {
    const descricao = { nome: arquivo.nome, tipo: 'application/octet-stream', permissao: UPLOAD_PERMISSION };
    const { id: arquivoId } = await registerFile(act, bytes, descricao);
    const tarefaId = await startTarefa(act, processarRetorno, { arquivoId });
    await act.query(sql`update arquivo_coletado set tarefa_id = ${tarefaId} where id = ${arquivo.id}`);
  });
}

/** One file that cannot be read does not hold back the others. */
async function visitar(session: Session, fonte: FonteDeRetornos, stop: AbortSignal): Promise<void> {
  const pasta = fonte.tipo === 'sftp' ? await pastaSftp(session, fonte) : pastaLocal(session, fonte);
  try {
    const listados = (await pasta.listar()).filter(({ nome, tamanho }) => tamanho > 0n && !PROVISORIO.test(nome));
    const limite = session.app.clock().getTime() - SEGUNDOS_EM_REPOUSO * 1000;
    let falha: OutboundFailure | undefined;
    for (const arquivo of await write(session, (tx) => anotar(tx, fonte.id, listados))) {
      if (stop.aborted || arquivo.vistoEm.getTime() > limite) continue;
      await coletar(session, pasta, arquivo).catch((erro: unknown) => {
        if (!(erro instanceof OutboundFailure)) throw erro;
        falha ??= erro;
      });
    }
    if (falha) throw falha;
  } finally {
    pasta.fechar();
  }
}

export const coletarRetornos: Routine = {
  nome: 'coleta',
  async run(session, id, stop) {
    const [fonte] = await read(session, (tx) => fontePorId(tx, [id]));
    if (!fonte?.ativa) return null;
    const erro = await visitar(session, fonte, stop).then(
      () => null,
      (falha: unknown) => {
        if (falha instanceof OutboundFailure || falha instanceof Recusa) return falha.message;
        throw falha;
      },
    );
    const depois = await write(session, (tx) =>
      tx.one<FonteDeRetornos>(sql`
        update fonte_de_retornos set visitada_em = ${tx.agora}, erro = ${erro?.replaceAll('\0', '') ?? null},
          falhas = ${erro ? sql`falhas + 1` : sql`0`} where id = ${id} returning *`),
    );
    await avisarDaQueda(session, depois);
    const emCurso = await encerrarColetados(session, depois);
    // After a failure it keeps to its interval: a bank locks an account that insists on a wrong password.
    return emCurso && !erro ? SEGUNDOS_EM_REPOUSO : depois.intervaloEmMinutos * 60;
  },
};

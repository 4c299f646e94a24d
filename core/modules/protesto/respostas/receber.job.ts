import { readFile } from 'node:fs/promises';
import { ARQUIVOS_DA_CRA, CODIGO_LONGO, lerArquivoDaCra, type Movimento } from '../../../formats/cra/index.js';
import { emLotes, garantido, Recusa, somarContagens, type Centavos } from '../../../kernel/index.js';
import {
  digest,
  pathOfFile,
  sql,
  type Act,
  type Job,
  type Ocorrencia,
  type Tx,
  type UploadPurpose,
} from '../../../platform/index.js';
import { guardarBytes, incluirArquivo, type ArquivoDaCra } from '../cra/arquivo.js';
import { exigirLigacao } from '../cra/ligacao.js';
import { RECEBER_DA_CRA, VER_PROTESTOS } from '../permissoes.js';
import { tomarAVez } from '../protesto.js';
import { lancarOcorrencias } from './lancar-ocorrencias.js';
import { linhasDe, type LinhaLida } from './linhas.js';

const LINHAS_POR_TRECHO = 200;

export interface ResumoDoRecebimento {
  readonly ocorrencias: number;
  /** They had already come, in this file or another. */
  readonly repetidas: number;
  readonly aConferir: number;
  readonly pagamentos: number;
  readonly total: Centavos;
}

const NADA: ResumoDoRecebimento = { ocorrencias: 0, repetidas: 0, aConferir: 0, pagamentos: 0, total: 0n };

const recusar = (mensagem: string) => new Recusa('ARQUIVO_INVALIDO', mensagem);

function lerResposta(bytes: Buffer): Movimento {
  const lido = lerArquivoDaCra(bytes);
  if (lido.tipo === 'confirmacao' || lido.tipo === 'retorno') return lido;
  const oQue =
    lido.tipo === 'relatorio' ? 'um relatório da CRA' : `de ${ARQUIVOS_DA_CRA[lido.tipo].nome.toLowerCase()}`;
  throw recusar(`O arquivo é ${oQue}. Aqui entram só a confirmação (C…) e o retorno (R…).`);
}

export const RESPOSTA_DA_CRA: UploadPurpose = {
  finalidade: 'resposta-da-cra',
  sendPermission: RECEBER_DA_CRA,
  fetchPermission: VER_PROTESTOS,
  maxBytes: 16 * 2 ** 20,
  inspect(conteudo, nome) {
    lerResposta(conteudo);
    return { nome, tipo: 'application/octet-stream' };
  },
  mayFetch: () => Promise.resolve(true),
};

/** Another presenter's file would bring in another town's money. */
export async function exigirQueSejaNosso(tx: Tx, { comarcas }: Movimento): Promise<void> {
  const { apresentante: nosso } = await exigirLigacao(tx);
  const alheia = comarcas.find(
    ({ apresentante }) => apresentante !== nosso && !(apresentante === CODIGO_LONGO && nosso.length > 3),
  );
  if (alheia)
    throw recusar(
      `O arquivo é do apresentante ${alheia.apresentante} (${alheia.nomeDoApresentante}), e o município é o ${nosso}.`,
    );
}

const impressaoDe = (movimento: Movimento) =>
  digest(
    [
      movimento.tipo,
      ...linhasDe(movimento)
        .map(({ chave }) => chave)
        .sort(),
    ].join(),
  );

export const jaRecebido = (tx: Tx, movimento: Movimento): Promise<ArquivoDaCra | undefined> =>
  tx.first(sql`select * from arquivo_da_cra where impressao_digital = ${impressaoDe(movimento)}`);

/** A file that says the same as an earlier one is that one. */
export async function registrarResposta(act: Act, movimento: Movimento, arquivoId: string): Promise<ArquivoDaCra> {
  await tomarAVez(act);
  await exigirQueSejaNosso(act, movimento);
  const anterior = await jaRecebido(act, movimento);
  if (anterior) return anterior;
  const { nome } = await act.one<{ nome: string }>(sql`select nome from arquivo where id = ${arquivoId}`);
  const mensagem = movimento.comarcas.flatMap(({ divergencias }) => divergencias).join(' ') || null;
  return incluirArquivo(
    act,
    { tipo: movimento.tipo, nome, arquivoId, situacao: 'recebido', mensagem, impressaoDigital: impressaoDe(movimento) },
    linhasDe(movimento).map(({ linha }) => BigInt(linha.saldo)),
  );
}

async function lancarTrecho(
  act: Act,
  { id }: ArquivoDaCra,
  linhas: readonly LinhaLida[],
): Promise<ResumoDoRecebimento> {
  const ids = await lancarOcorrencias(act, id, linhas);
  const contagens = await act.one<Pick<ResumoDoRecebimento, 'aConferir' | 'pagamentos' | 'total'>>(sql`
    select count(a.pendencia)::int as a_conferir, count(p.id)::int as pagamentos, coalesce(sum(p.valor), 0)::bigint as total
    from andamento_do_protesto a left join pagamento p on p.id = a.pagamento_id where a.id = any(${ids})`);
  return { ocorrencias: ids.length, repetidas: linhas.length - ids.length, ...contagens };
}

/** All of a small file in the caller's act, for the demo and for simulations. */
export async function receberDaCra(act: Act, nome: string, bytes: Buffer): Promise<ResumoDoRecebimento> {
  const movimento = lerResposta(bytes);
  const arquivo = await registrarResposta(act, movimento, await guardarBytes(act, nome, bytes));
  return lancarTrecho(act, arquivo, linhasDe(movimento));
}

export const processarArquivoDaCra: Job<{ arquivoId: string }, ResumoDoRecebimento> = {
  tipo: 'processarArquivoDaCra',
  queue: 'bank-files',
  permissao: RECEBER_DA_CRA,
  title: () => 'Leitura de um arquivo dos cartórios de protesto',
  // Another day's file makes up for nothing.
  isRedone: () => Promise.resolve(false),
  initial: NADA,
  async run(run) {
    const { arquivoId } = run.input;
    const movimento = lerResposta(await readFile(pathOfFile(run.session, arquivoId)));
    const linhas = linhasDe(movimento);
    const lidas = run.state.ocorrencias + run.state.repetidas;
    const avisos = movimento.comarcas.flatMap(({ divergencias }) =>
      divergencias.map((mensagem): Ocorrencia => ({ tipo: 'AVISO', referencia: 'Totais', mensagem })),
    );
    let arquivo: ArquivoDaCra | undefined;
    await run.chunk(async (act) => {
      arquivo = await registrarResposta(act, movimento, arquivoId);
      return { state: run.state, total: linhas.length, ocorrencias: lidas === 0 ? avisos : [] };
    });
    for await (const trecho of emLotes(linhas, LINHAS_POR_TRECHO, lidas))
      await run.chunk(async (act) => ({
        state: somarContagens(run.state, await lancarTrecho(act, garantido(arquivo), trecho)),
        processed: trecho.length,
      }));
  },
};

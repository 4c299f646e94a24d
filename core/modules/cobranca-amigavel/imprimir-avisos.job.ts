import { readFile } from 'node:fs/promises';
import { escreverCsv } from '../../formats/planilha/index.js';
import { encontrado, entradaInvalida, idsDe, Recusa, somarContagens, type Data } from '../../kernel/index.js';
import {
  attachFile,
  CSV,
  loadAll,
  pathOfFile,
  PDF,
  read,
  registerFile,
  Scratch,
  sql,
  storeBytes,
  type Arquivo,
  type Job,
  type Ocorrencia,
  type Run,
  type Session,
  type Tx,
} from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { pdfsDosDocumentos } from '../modelos/index.js';
import { avisosEm, type AvisoDeCobranca } from './aviso.js';
import { campanhaPorId, COBRAR } from './campanha.js';
import { COLUNAS_DA_GRAFICA, COLUNAS_DOS_DEBITOS, dadosDoVolume, type DadosDoVolume } from './dados-da-grafica.js';
import { renderEtiquetas } from './etiquetas.pdf.js';
import { ESPERA_O_BANCO, porQueNaoSaem } from './prontidao.js';

export const AVISOS_POR_VOLUME = { padrao: 100, maximo: 500 };

export interface PedidoDeImpressao {
  campanhaId: string;
  nome: string;
  avisosPorVolume: number;
  reimprimir: boolean;
}

export interface AndamentoDaImpressao {
  avisos: number;
  volumes: number;
  aguardandoBanco: number;
  /** The place in the postal order of the last letter seen; `null` once all have been. */
  impressosAte: string | null;
}

type Impressao = Run<PedidoDeImpressao, AndamentoDaImpressao>;

const dadosDe = (run: Impressao) => new Scratch<DadosDoVolume>(run.tarefaId, 'dados');

function aImprimir({ campanhaId, reimprimir }: Pick<PedidoDeImpressao, 'campanhaId' | 'reimprimir'>, hoje: Data) {
  const situacoes = ['a_imprimir', 'email_recusado', ...(reimprimir ? ['impresso'] : [])];
  return sql`${avisosEm(hoje)} a where campanha_id = ${campanhaId} and endereco is not null and situacao = any(${situacoes})`;
}

export async function conferirImpressao(
  tx: Tx,
  pedido: { campanhaId: string; avisosPorVolume?: number | null; reimprimir?: boolean | null },
): Promise<PedidoDeImpressao> {
  const { id: campanhaId, nome } = encontrado(
    (await campanhaPorId(tx, [pedido.campanhaId]))[0],
    'a campanha',
    'campanhaId',
  );
  const conferido = {
    campanhaId,
    nome,
    avisosPorVolume: pedido.avisosPorVolume ?? AVISOS_POR_VOLUME.padrao,
    reimprimir: pedido.reimprimir ?? false,
  };
  if (conferido.avisosPorVolume < 1 || conferido.avisosPorVolume > AVISOS_POR_VOLUME.maximo)
    throw entradaInvalida('avisosPorVolume', `Um volume tem de 1 a ${AVISOS_POR_VOLUME.maximo} avisos.`);
  if (await tx.first(sql`select from ${aImprimir(conferido, tx.hoje)} limit 1`)) return conferido;
  throw new Recusa('OPERACAO_RECUSADA', 'Nenhum aviso desta campanha espera a impressão.', 'campanhaId');
}

/** Those that only wait for the bank are counted, as at first they may be all of them. */
async function proximos(tx: Tx, { input }: Impressao, depoisDe: string) {
  const vistos = await tx.query<AvisoDeCobranca>(
    sql`select * from ${aImprimir(input, tx.hoje)} and ordem > ${depoisDe} order by ordem limit ${input.avisosPorVolume}`,
  );
  const porQueNao = await porQueNaoSaem(tx, vistos);
  const pessoaDe = await loadAll(
    tx,
    contribuintePorId,
    vistos.map(({ contribuinteId }) => contribuinteId),
  );
  const ocorrencias = vistos.flatMap((aviso): Ocorrencia[] => {
    const mensagem = porQueNao(aviso);
    const referencia = pessoaDe(aviso.contribuinteId).nome;
    return mensagem && mensagem !== ESPERA_O_BANCO ? [{ tipo: 'ERRO', referencia, mensagem }] : [];
  });
  const avisos = vistos.filter((aviso) => !porQueNao(aviso));
  const total = depoisDe ? undefined : await tx.count(aImprimir(input, tx.hoje));
  return { vistos, avisos, ocorrencias, total };
}

/** A volume is for paper, so it carries the letters' pages and not their signatures. */
async function encadernar(session: Session, arquivos: readonly Arquivo[]) {
  const { PDF: Pdf } = await import('@libpdf/core');
  const volume = Pdf.create();
  const paginas: number[] = [];
  for (const { id } of arquivos) {
    const carta = await Pdf.load(await readFile(pathOfFile(session, id)));
    paginas.push(carta.getPageCount());
    await volume.copyPagesFrom(carta, [...Array(carta.getPageCount()).keys()], { includeAnnotations: false });
  }
  return { bytes: await storeBytes(session, [Buffer.from(await volume.save())]), paginas };
}

async function imprimirVolume(run: Impressao, depoisDe: string): Promise<void> {
  const { session } = run;
  const { vistos, avisos, ocorrencias, total } = await read(session, (tx) => proximos(tx, run, depoisDe));
  const aguardandoBanco = vistos.length - avisos.length - ocorrencias.length;
  const state = { ...somarContagens(run.state, { aguardandoBanco }), impressosAte: vistos.at(-1)?.ordem ?? null };
  const andamento = { state, processed: vistos.length, total, ocorrencias };
  if (avisos.length === 0) return run.chunk(() => Promise.resolve(andamento));

  const volume = state.volumes + 1;
  const arquivos = await pdfsDosDocumentos(
    session,
    avisos.map(({ documentoId }) => documentoId),
  );
  const { bytes, paginas } = await encadernar(session, arquivos);
  await run.chunk(async (act) => {
    const nome = `avisos-${String(volume).padStart(4, '0')}.pdf`;
    await registerFile(act, bytes, { nome, tipo: PDF, permissao: COBRAR, assuntoId: run.tarefaId });
    await dadosDe(run).add(act, [{ chave: nome, dados: await dadosDoVolume(act, volume, avisos, paginas) }]);
    await act.query(sql`update aviso_de_cobranca set impresso_em = ${act.hoje} where id = any(${idsDe(avisos)})`);
    return { ...andamento, state: somarContagens(state, { avisos: avisos.length, volumes: 1 }) };
  });
}

async function* linhasDe<Parte extends keyof DadosDoVolume>(run: Impressao, parte: Parte) {
  for await (const dados of dadosDe(run).all(run.session, 1)) yield* dados[parte] as DadosDoVolume[Parte][number][];
}

export const imprimirAvisos: Job<PedidoDeImpressao, AndamentoDaImpressao> = {
  tipo: 'imprimirAvisos',
  queue: 'batches',
  permissao: COBRAR,
  title: ({ nome }) => `Impressão dos avisos: ${nome}`,
  initial: { avisos: 0, volumes: 0, aguardandoBanco: 0, impressosAte: '' },
  async run(run) {
    while (run.state.impressosAte !== null) await imprimirVolume(run, run.state.impressosAte);
    if (run.state.avisos === 0) return;
    const arquivo = (nome: string, tipo: string) => ({ nome, tipo, permissao: COBRAR });
    await attachFile(run, arquivo('etiquetas.pdf', PDF), () =>
      renderEtiquetas(run.session.tenant.orgao, linhasDe(run, 'etiquetas')),
    );
    await attachFile(run, arquivo('grafica.csv', CSV), () => escreverCsv(COLUNAS_DA_GRAFICA, linhasDe(run, 'grafica')));
    await attachFile(run, arquivo('debitos.csv', CSV), () =>
      escreverCsv(COLUNAS_DOS_DEBITOS, linhasDe(run, 'debitos')),
    );
  },
};

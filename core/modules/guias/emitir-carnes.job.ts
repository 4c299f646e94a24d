import {
  entradaInvalida,
  formatarData,
  garantido,
  idsDe,
  indexar,
  Recusa,
  somarContagens,
  somarDias,
  type Data,
} from '../../kernel/index.js';
import {
  attachFile,
  CSV,
  FIRST_ID,
  loadAll,
  PDF,
  read,
  registerFile,
  Scratch,
  sql,
  storeBytes,
  timbreOf,
  type Act,
  type ChunkResult,
  type Job,
  type Ocorrencia,
  type Run,
} from '../../platform/index.js';
import { origemPorId } from '../debitos/index.js';
import {
  comunicarLancamentos,
  lancamentosDoDte,
  notificacoesPorLancamento,
  notificar,
  travarLancamentos,
  type Lancamento,
} from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import {
  ARQUIVOS_DE_DADOS,
  escreverDados,
  linhasDaGrafica,
  nomeDoVolume,
  ordemDeEntrega,
} from './arquivos-da-grafica.js';
import { emitirCarnes } from './carne.js';
import { convenioQueEmite } from './convenio.js';
import { renderCarnes } from './pdf/index.js';
import { prepararCarnes, type CarnePronto } from './preparar-impressos.js';
import { porQueNaoSePaga } from './situacao.js';

const EMITIDOS_POR_TRECHO = 250;
export const CARNES_POR_VOLUME = { padrao: 250, maximo: 2000 };
const DIAS_ATE_A_POSTAGEM = 120;

export interface PedidoDeCarnes {
  tributo: string;
  exercicio: number;
  porVolume: number;
  /** The date of notice. With none, lançamentos that were never notified take the day of printing. */
  postagem: Data | null;
}

export interface ResumoDosCarnes {
  carnes: number;
  guias: number;
  volumes: number;
  /** Issued and left out of the volumes, for want of the bank's answer or because it was a refusal. */
  aguardandoBanco: number;
  recusadosPeloBanco: number;
  /** Left out of the volumes because they are in their taxpayer's mailbox. */
  peloDte: number;
  /** The last lançamento given its carnê; `null` once all have one. */
  emitidosAte: string | null;
  /** The place in the delivery order of the last carnê printed; `null` once all are. */
  impressosAte: string | null;
}

type Impressao = Run<PedidoDeCarnes, ResumoDosCarnes>;

const filaDe = (run: Impressao) => new Scratch<string>(run.tarefaId, 'fila');
const dadosDe = (run: Impressao) => new Scratch<string[][]>(run.tarefaId, 'dados');

const aImprimir = ({ tributo, exercicio }: Pick<PedidoDeCarnes, 'tributo' | 'exercicio'>) =>
  sql`lancamento where tributo = ${tributo} and exercicio = ${exercicio}::int and cancelamento_id is null and total > 0`;

export async function conferirPedidoDeCarnes(
  act: Act,
  pedido: { exercicio: number; tributo?: string | null; porVolume?: number | null; postagem?: Data | null },
): Promise<PedidoDeCarnes> {
  const regras = await regrasDe(act);
  const { codigo: tributo } = regras.tributo(pedido.tributo ?? 'iptu');
  const { exercicio, postagem = null } = pedido;
  const porVolume = pedido.porVolume ?? CARNES_POR_VOLUME.padrao;
  if (porVolume < 1 || porVolume > CARNES_POR_VOLUME.maximo) {
    throw entradaInvalida('porVolume', `Um volume tem de 1 a ${CARNES_POR_VOLUME.maximo} carnês.`);
  }
  const limite = somarDias(act.hoje, DIAS_ATE_A_POSTAGEM);
  if (postagem && postagem > limite)
    throw entradaInvalida('postagem', `A postagem pode ser prevista até ${formatarData(limite)}.`);
  if (!(await act.first(sql`select from ${aImprimir({ tributo, exercicio })} limit 1`))) {
    throw new Recusa(
      'OPERACAO_RECUSADA',
      `Não há ${regras.nomeDoTributo(tributo)} de ${exercicio} a pagar. Lance o exercício antes.`,
      'exercicio',
    );
  }
  await convenioQueEmite(act);
  return { tributo, exercicio, porVolume, postagem };
}

async function notificarPeloCarne(act: Act, lancamentoIds: readonly string[], postagem: Data | null): Promise<void> {
  const notificacoesDe = await loadAll(act, notificacoesPorLancamento, lancamentoIds);
  const pendentes = lancamentoIds.filter((id) => {
    const ultima = notificacoesDe(id).at(-1);
    return !ultima || (postagem !== null && ultima.meio === 'carne' && ultima.data !== postagem);
  });
  await notificar(act, pendentes, { meio: 'carne', data: postagem ?? act.hoje });
}

/** Issues the next carnês and queues them by delivery address. */
async function emitirTrecho(run: Impressao, act: Act): Promise<ChunkResult<ResumoDosCarnes>> {
  const { input, state } = run;
  const lancamentos = await act.query<Lancamento>(sql`
    select * from ${aImprimir(input)} and id > ${state.emitidosAte} order by id limit ${EMITIDOS_POR_TRECHO} for no key update`);
  const origemDe = await loadAll(
    act,
    origemPorId,
    lancamentos.map(({ origemId }) => origemId),
  );
  const fila = [];
  const ocorrencias: Ocorrencia[] = [];
  for (const emissao of await emitirCarnes(act, lancamentos, origemDe)) {
    const origem = origemDe(emissao.lancamento.origemId);
    if (emissao.carne) fila.push({ chave: `${ordemDeEntrega(origem)}\t${emissao.carne.id}`, carne: emissao.carne });
    else
      ocorrencias.push({
        tipo: 'AVISO',
        referencia: origem.referencia.valor,
        mensagem: `Ficou sem carnê. ${emissao.motivo}`,
      });
  }
  await filaDe(run).add(
    act,
    fila.map(({ chave, carne }) => ({ chave, dados: carne.id })),
  );
  return {
    state: { ...state, emitidosAte: idsDe(lancamentos).at(-1) ?? null },
    // Each lançamento counts twice in the progress: once issued, once printed.
    processed: lancamentos.length + ocorrencias.length,
    total: state.emitidosAte === FIRST_ID ? 2 * (await act.count(aImprimir(input))) : undefined,
    ocorrencias,
  };
}

/** A refusal is reported one by one. Those that only wait are counted, as at first they are the whole town. */
function retidosDe(carnes: readonly CarnePronto[]) {
  const ocorrencias = carnes.flatMap(({ pendencia, referencia }): Ocorrencia[] =>
    pendencia?.estado === 'rejeitada'
      ? [
          {
            tipo: 'AVISO',
            referencia: referencia.valor,
            mensagem: `O carnê não foi impresso. ${porQueNaoSePaga(pendencia)}`,
          },
        ]
      : [],
  );
  const aguardandoBanco = carnes.filter(({ pendencia }) => pendencia?.estado === 'pendente').length;
  return { ocorrencias, contagens: { aguardandoBanco, recusadosPeloBanco: ocorrencias.length } };
}

async function enviarPeloDte(act: Act, carnes: readonly CarnePronto[]): Promise<void> {
  if (carnes.length === 0) return;
  const porLancamento = indexar(carnes, ({ lancamentoId }) => lancamentoId);
  const ids = idsDe(await travarLancamentos(act, [...porLancamento.keys()]));
  await comunicarLancamentos(act, ids, (id) => garantido(porLancamento.get(id)).id);
}

async function imprimirVolume(run: Impressao, depoisDe: string): Promise<void> {
  const { session, input, state } = run;
  const { fila, prontos, doDte } = await read(session, async (tx) => {
    const pagina = await filaDe(run).page(tx, depoisDe, input.porVolume);
    const preparados = await prepararCarnes(
      tx,
      pagina.map(({ dados }) => dados),
    );
    const semPapel = await lancamentosDoDte(
      tx,
      preparados.map(({ lancamentoId }) => lancamentoId),
    );
    return { fila: pagina, prontos: preparados, doDte: new Set(semPapel.map(({ lancamento }) => lancamento.id)) };
  });
  const impressosAte = fila.at(-1)?.chave ?? null;
  const vigentes = prontos.filter(({ emVigor }) => emVigor);
  const { ocorrencias, contagens: retidos } = retidosDe(vigentes);
  const saem = vigentes.filter(({ pendencia, guias }) => !pendencia && guias.length > 0);
  const eletronicos = saem.filter(({ lancamentoId }) => doDte.has(lancamentoId));
  const carnes = saem.filter(({ lancamentoId }) => !doDte.has(lancamentoId));
  const contados = somarContagens(state, { ...retidos, peloDte: eletronicos.length });
  const andamento = { state: { ...contados, impressosAte }, processed: fila.length, ocorrencias };
  if (carnes.length === 0) return run.chunk((act) => enviarPeloDte(act, eletronicos).then(() => andamento));

  const volume = state.volumes + 1;
  const bytes = await storeBytes(session, renderCarnes(timbreOf(session), carnes));
  const linhas = linhasDaGrafica(carnes, volume);
  await run.chunk(async (act) => {
    const nome = nomeDoVolume(volume);
    await registerFile(act, bytes, { nome, tipo: PDF, permissao: imprimirCarnes.permissao, assuntoId: run.tarefaId });
    await dadosDe(run).add(act, [{ chave: String(volume).padStart(10, '0'), dados: linhas }]);
    await notificarPeloCarne(
      act,
      carnes.map(({ lancamentoId }) => lancamentoId),
      input.postagem,
    );
    await enviarPeloDte(act, eletronicos);
    const impressos = { carnes: carnes.length, guias: linhas.length, volumes: 1 };
    return { ...andamento, state: somarContagens(andamento.state, impressos) };
  });
}

export const imprimirCarnes: Job<PedidoDeCarnes, ResumoDosCarnes> = {
  tipo: 'emitirCarnes',
  queue: 'batches',
  permissao: 'carnes.emitir',
  title: ({ tributo, exercicio }) => `Impressão dos carnês do ${tributo.toUpperCase()} de ${exercicio}`,
  initial: {
    carnes: 0,
    guias: 0,
    volumes: 0,
    aguardandoBanco: 0,
    recusadosPeloBanco: 0,
    peloDte: 0,
    emitidosAte: FIRST_ID,
    impressosAte: '',
  },
  async run(run) {
    while (run.state.emitidosAte !== null) await run.chunk((act) => emitirTrecho(run, act));
    while (run.state.impressosAte !== null) await imprimirVolume(run, run.state.impressosAte);
    for (const [nome, colunas] of Object.entries(ARQUIVOS_DE_DADOS)) {
      await attachFile(run, { nome, tipo: CSV, permissao: this.permissao }, () =>
        escreverDados(colunas, dadosDe(run).all(run.session, 1)),
      );
    }
  },
};

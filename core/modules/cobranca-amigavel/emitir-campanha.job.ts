import { agrupar, garantido, somar, somarContagens, type Centavos } from '../../kernel/index.js';
import {
  loadAll,
  requireMail,
  Scratch,
  type Act,
  type Job,
  type Ocorrencia,
  type Run,
  type Tx,
} from '../../platform/index.js';
import { debitoPorId, resumoDaOrigemPorId } from '../debitos/index.js';
import { convenioQueEmite } from '../guias/index.js';
import { abrirCampanha, campanhaPorId, COBRAR, termosDe, type NovaCampanha, type Selecao } from './campanha.js';
import type { Passado } from './exigiveis.js';
import { notificarDevedores } from './notificar-devedores.js';
import { conferirSelecao, emTrechos, selecionar } from './selecao.js';

export interface PedidoDeEmissao {
  campanhaId: string;
  nome: string;
}

export interface AndamentoDaEmissao {
  avisos: number;
  valor: Centavos;
  /** `null` until the debts have been chosen. */
  trechos: number | null;
  feitos: number;
}

type Emissao = Run<PedidoDeEmissao, AndamentoDaEmissao>;

const filaDe = (run: Emissao) => new Scratch<string[]>(run.tarefaId, 'trechos');

/** Records a campaign whose letters `emitirCampanha` is to write. */
export async function prepararCampanha(
  act: Act,
  pedido: NovaCampanha & { selecao: Selecao },
): Promise<PedidoDeEmissao> {
  const selecao = await conferirSelecao(act, pedido.selecao);
  const { id, nome } = await abrirCampanha(act, { ...pedido, selecao });
  if (pedido.comGuia) await convenioQueEmite(act);
  if (pedido.entrega === 'email') await requireMail(act);
  return { campanhaId: id, nome };
}

/** One for each origin and reason. */
async function ocorrenciasDe(tx: Tx, passados: readonly Passado[]): Promise<Ocorrencia[]> {
  const debitoDe = await loadAll(
    tx,
    debitoPorId,
    passados.map(({ debitoId }) => debitoId),
  );
  const origemIdDe = ({ debitoId }: Passado) => debitoDe(debitoId).origemId;
  const origemDe = await loadAll(tx, resumoDaOrigemPorId, passados.map(origemIdDe));
  return [...agrupar(passados, (passado) => origemIdDe(passado) + passado.motivo).values()].map((iguais) => {
    const passado = garantido(iguais[0]);
    const { especie, numero } = origemDe(origemIdDe(passado));
    const quantos = iguais.length === 1 ? '1 débito' : `${iguais.length} débitos`;
    return { tipo: 'ERRO', referencia: `${especie} ${numero}, ${quantos}`, mensagem: passado.motivo };
  });
}

const campanhaDe = async (tx: Tx, { input }: Emissao) => garantido((await campanhaPorId(tx, [input.campanhaId]))[0]);

async function escolher(run: Emissao, act: Act) {
  const trechos = emTrechos(await selecionar(act, garantido(termosDe(await campanhaDe(act, run)).selecao)));
  await filaDe(run).add(
    act,
    trechos.map((dados, indice) => ({ chave: String(indice), dados })),
  );
  return {
    state: { ...run.state, trechos: trechos.length },
    total: trechos.reduce((soma, ids) => soma + ids.length, 0),
  };
}

async function emitirTrecho(run: Emissao, act: Act) {
  const { dados: debitoIds } = garantido((await filaDe(run).find(act, [String(run.state.feitos)]))[0]);
  const { avisos, passados } = await notificarDevedores(act, await campanhaDe(act, run), debitoIds);
  const semGuias = avisos.flatMap(({ devedor, semGuia }): Ocorrencia[] =>
    semGuia ? [{ tipo: 'AVISO', referencia: devedor, mensagem: `O aviso saiu sem guia. ${semGuia}` }] : [],
  );
  return {
    state: somarContagens(run.state, { feitos: 1, avisos: avisos.length, valor: somar(avisos, ({ valor }) => valor) }),
    processed: debitoIds.length,
    ocorrencias: [...(await ocorrenciasDe(act, passados)), ...semGuias],
  };
}

export const emitirCampanha: Job<PedidoDeEmissao, AndamentoDaEmissao> = {
  tipo: 'criarCampanha',
  queue: 'batches',
  permissao: COBRAR,
  title: ({ nome }) => `Campanha de cobrança: ${nome}`,
  initial: { avisos: 0, valor: 0n, trechos: null, feitos: 0 },
  async run(run) {
    if (run.state.trechos === null) await run.chunk((act) => escolher(run, act));
    while (run.state.feitos < garantido(run.state.trechos)) await run.chunk((act) => emitirTrecho(run, act));
  },
};

import { agrupar, distintos, escreverDinheiro, garantido, idsDe, type Data } from '../../kernel/index.js';
import { emit, insertRows, loadAll, newId, updateRows, type Act } from '../../platform/index.js';
import {
  acertosDasDispensas,
  concessoesMudaram,
  debitosCancelados,
  debitosReabertos,
  diaContabilAberto,
  emVigor,
  estornoDe,
  movimentar,
  saldoAntesDosPagamentos,
  saldoPorDebito,
  Saldos,
  totalDe,
  type Debito,
  type NovoMovimento,
} from '../debitos/index.js';
import { marcarComoPagas } from '../guias/index.js';
import { debitosSubstitutos } from '../lancamentos/index.js';
import { prestacoesMudaram } from './acordos.js';
import { travarAlcance, type Alcance } from './alcance.js';
import { cenarioDe } from './cenario.js';
import { contaNoRazao, eventoDe, movimentosPorPagamento, type Informe, type Pagamento } from './pagamento.js';
import { parear } from './parear.js';
import { debitosDe, Releitura, type Baixa } from './releitura.js';
import type { UsoDeCredito } from './uso.js';

export interface Mudancas {
  readonly novos?: readonly Informe[];
  /** Payments that were just reversed, restored, paired or pointed at another guia, as they were before. */
  readonly alterados?: readonly Pagamento[];
  /** Offsets and refunds that were just made or undone. */
  readonly usos?: readonly UsoDeCredito[];
  /** Debts that were just cancelled or adjusted, or have just taken the place of cancelled ones. */
  readonly debitoIds?: readonly string[];
  /** For debts whose concessões changed: the first day that this affects. */
  readonly desde?: Data;
}

const OMISSOES = {
  tarifa: 0n,
  creditadoEm: null,
  agencia: '',
  autenticacao: '',
  chave: null,
  retornoId: null,
  nsr: null,
  linha: null,
  cobrancaId: null,
  guiaId: null,
  receitas: null,
  estornoId: null,
  par: null,
  parId: null,
  decididoComId: null,
};

const debitosPagos = ({ guiaId }: Pagamento, { guias, debitos }: Alcance): Debito[] =>
  debitosDe(guias.get(guiaId ?? '')?.itens ?? []).map((id) => garantido(debitos.get(id)));

/** The same before and after a revision. */
const parcelaDe = ({ origemId, tributo, exercicio, parcela }: Debito) => [origemId, tributo, exercicio, parcela].join();

const parearNo = (alcance: Alcance, novos: readonly Pagamento[]) =>
  parear(novos, alcance.pagamentos, (pagamento) => debitosPagos(pagamento, alcance).map(parcelaDe));

/** The earlier report that this one would be taken for, had it just arrived. */
export async function possivelOriginalDe(act: Act, pagamento: Pagamento): Promise<string | undefined> {
  const alcance = await travarAlcance(act, { guiaIds: [pagamento.guiaId] });
  const pagamentos = alcance.pagamentos.filter(({ id }) => id !== pagamento.id);
  return parearNo({ ...alcance, pagamentos }, [pagamento]).get(pagamento.id)?.parId ?? undefined;
}

/** Records reports, each paired with any earlier one that it repeats. `anteriores` are as the pairing leaves them. */
async function registrar(act: Act, informes: readonly Informe[], alcance: Alcance) {
  const conhecidos = alcance.pagamentos;
  if (informes.length === 0) return { recebidos: [], anteriores: conhecidos };
  const diaContabil = await diaContabilAberto(act);
  const novos = informes.map((informe): Pagamento => ({ id: newId(), diaContabil, ...OMISSOES, ...informe }));
  const mudados = parearNo(alcance, novos);
  const pareado = (pagamento: Pagamento) => mudados.get(pagamento.id) ?? pagamento;
  const [recebidos, anteriores] = [novos.map(pareado), conhecidos.map(pareado)];
  await insertRows(act, 'pagamento', recebidos);
  await updateRows(
    act,
    'pagamento',
    anteriores.flatMap(({ id, par, parId }) => (mudados.has(id) ? { id, par, parId } : [])),
  );
  // Before the ledger moves, or the cobrança that was paid would be withdrawn with its guia's others.
  await marcarComoPagas(
    act,
    recebidos.flatMap(({ par, cobrancaId }) => (par === 'confirmado' ? [] : (cobrancaId ?? []))),
  );
  return { recebidos, anteriores };
}

/** No payment's event tells of a balance that moves with no money. */
async function anunciarAjustados(act: Act, movimentos: readonly NovoMovimento[], { debitos }: Alcance): Promise<void> {
  const ids = distintos(debitosDe(movimentos));
  if (ids.length === 0) return;
  const saldoDe = await loadAll(act, saldoPorDebito, ids);
  const eventos = ids.map((debitoId) => {
    const { lancamentoId, tributo, origemId } = garantido(debitos.get(debitoId));
    return { debitoId, lancamentoId, tributo, origemId, saldo: escreverDinheiro(totalDe(saldoDe(debitoId))) };
  });
  await emit(act, 'debito.ajustado', eventos);
}

async function postar(act: Act, baixas: readonly Baixa[], saldos: Saldos, alcance: Alcance): Promise<void> {
  const estornos = baixas.flatMap(({ desfeitos }) => desfeitos.map(estornoDe));
  const novos = baixas.flatMap(({ feitos, pagamento, uso }) =>
    feitos.map((feito) => ({ pagamentoId: pagamento.id, usoId: uso?.id, ...feito })),
  );
  const acertos = await acertosDasDispensas(act, alcance.debitos.values(), saldos);
  await movimentar(act, [...estornos, ...novos, ...acertos]);

  const tributosDe = (pagamento: Pagamento) =>
    distintos(debitosPagos(pagamento, alcance).map(({ tributo }) => tributo));
  const eventos = (lista: readonly Baixa[]) =>
    lista.map(({ pagamento, depois }) => eventoDe(pagamento, tributosDe(pagamento), depois));
  const valem = baixas.filter(({ pagamento, uso }) => !uso && contaNoRazao(pagamento));
  const desfeitas = baixas.filter(({ antes, pagamento, uso }) => !uso && antes && !contaNoRazao(pagamento));
  await emit(act, 'pagamento.estornado', eventos(desfeitas));
  await emit(act, 'pagamento.recebido', eventos(valem.filter(({ antes }) => !antes)));
  await emit(act, 'pagamento.reaplicado', eventos(valem.filter(({ antes }) => antes)));
  await anunciarAjustados(act, [...[...estornos, ...novos].filter(({ usoId }) => usoId), ...acertos], alcance);
  const reabertos = debitosDe([...estornos, ...acertos.filter(({ valor }) => valor > 0n)]).filter(
    (id) => saldos.de(id).length > 0,
  );
  if (reabertos.length > 0) await debitosReabertos.run(act, reabertos);
  const parcelados = debitosDe([...estornos, ...novos].filter(({ prestacaoId }) => prestacaoId));
  if (parcelados.length > 0) await prestacoesMudaram.run(act, distintos(parcelados));
}

/**
 * Brings the ledger to what it would be had every payment been reported on the day it was made. So one that arrives late
 * takes its place before the others, and the charges that they bore for want of it are reversed.
 */
export async function liquidar(act: Act, mudancas: Mudancas): Promise<Baixa[]> {
  const { novos = [], alterados = [], usos = [], debitoIds = [], desde } = mudancas;
  const alcance = await travarAlcance(act, {
    guiaIds: [...novos, ...alterados].map(({ guiaId = null }) => guiaId),
    debitoIds,
    pagamentoIds: [...idsDe(alterados), ...usos.map(({ pagamentoId }) => pagamentoId)],
  });
  const { recebidos, anteriores } = await registrar(act, novos, alcance);

  const comoEstavam = new Set(alcance.pagamentos);
  const mudaram = new Set(idsDe([...alterados, ...usos]));
  const movimentos = (await movimentosPorPagamento(act, idsDe(anteriores))).flatMap(emVigor);
  const atuais = agrupar(movimentos, ({ usoId, pagamentoId }) => usoId ?? pagamentoId);
  const saldos = new Saldos((await saldoAntesDosPagamentos(act, [...alcance.debitos.keys()])).flat());
  const acordoIds = distintos(alcance.usos.flatMap(({ acordoId }) => acordoId ?? []));
  const cenario = await cenarioDe(act, alcance.debitos, saldos, [...alcance.guias.values()], acordoIds);

  const baixas = new Releitura(
    alcance,
    cenario,
    saldos,
    new Set(debitoIds),
    [
      ...anteriores.map((pagamento) => ({
        pagamento,
        atuais: atuais.get(pagamento.id) ?? [],
        mudou: mudaram.has(pagamento.id) || !comoEstavam.has(pagamento),
      })),
      ...recebidos.map((pagamento) => ({ pagamento, atuais: null, mudou: true })),
    ],
    desde,
  ).ler(alcance.usos.map((uso) => ({ uso, atuais: atuais.get(uso.id) ?? [], mudou: mudaram.has(uso.id) })));
  await postar(act, baixas, saldos, alcance);
  return baixas;
}

/** For debts whose holds or agreement have changed: reads again what was paid on them from that day on. */
export async function reaplicarPagamentos(act: Act, debitoIds: readonly string[], desde: Data): Promise<void> {
  await liquidar(act, { debitoIds, desde });
}

/** What was paid on cancelled debts becomes credit, and moves on to any that take their place. */
export const pagamentosSeguemOsDebitos = [debitosCancelados, debitosSubstitutos].map((hook) =>
  hook.handler(async (act, debitoIds) => {
    await liquidar(act, { debitoIds });
  }),
);

export const pagamentosSeguemAsConcessoes = concessoesMudaram.handler(async (act, mudanca) => {
  await liquidar(act, mudanca);
});

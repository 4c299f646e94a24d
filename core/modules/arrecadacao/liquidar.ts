import { comparar, distintos, garantido, idsDe } from '../../kernel/index.js';
import { emit, insertRows, loadAll, newId, updateRows, type Act } from '../../platform/index.js';
import {
  bloqueiosPorDebito,
  debitosCancelados,
  debitosReabertos,
  diaContabilAberto,
  emVigor,
  estornoDe,
  impedimento,
  movimentar,
  saldoAntesDosPagamentos,
  Saldos,
} from '../debitos/index.js';
import { debitosSubstitutos } from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import { travarAlcance, type Alcance } from './alcance.js';
import type { Cenario } from './aplicar.js';
import { contaNoRazao, eventoDe, movimentosPorPagamento, type Informe, type Pagamento } from './pagamento.js';
import { parear } from './parear.js';
import { debitosDe, Releitura, type Baixa } from './releitura.js';

export interface Mudancas {
  readonly novos?: readonly Informe[];
  /** A payment that was just reversed, restored or pointed at another guia, as it was and as it is. */
  readonly alterado?: { readonly antes: Pagamento; readonly depois: Pagamento };
  /** Debts that were just cancelled, or have just taken the place of cancelled ones. */
  readonly debitoIds?: readonly string[];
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
};

/** Records reports, each paired with any earlier one that it repeats. `anteriores` are as the pairing leaves them. */
async function registrar(act: Act, informes: readonly Informe[], conhecidos: readonly Pagamento[]) {
  if (informes.length === 0) return { recebidos: [], anteriores: conhecidos };
  const diaContabil = await diaContabilAberto(act);
  const novos = informes.map((informe): Pagamento => ({ id: newId(), diaContabil, ...OMISSOES, ...informe }));
  const mudados = parear(novos, conhecidos);
  const pareado = (pagamento: Pagamento) => mudados.get(pagamento.id) ?? pagamento;
  const [recebidos, anteriores] = [novos.map(pareado), conhecidos.map(pareado)];
  await insertRows(act, 'pagamento', recebidos);
  await updateRows(
    act,
    'pagamento',
    anteriores.flatMap(({ id, par, parId }) => (mudados.has(id) ? { id, par, parId } : [])),
  );
  return { recebidos, anteriores };
}

async function postar(act: Act, baixas: readonly Baixa[], saldos: Saldos, { guias, debitos }: Alcance): Promise<void> {
  const estornos = baixas.flatMap(({ desfeitos }) => desfeitos.map(estornoDe));
  const novos = baixas.flatMap(({ feitos, pagamento }) =>
    feitos.map((feito) => ({ pagamentoId: pagamento.id, ...feito })),
  );
  await movimentar(act, [...estornos, ...novos]);

  const tributosDe = ({ guiaId }: Pagamento) =>
    distintos(debitosDe(guias.get(guiaId ?? '')?.itens ?? []).map((id) => garantido(debitos.get(id)).tributo));
  const eventos = (lista: readonly Baixa[]) =>
    lista.map(({ pagamento, depois }) => eventoDe(pagamento, tributosDe(pagamento), depois));
  const valem = baixas.filter(({ pagamento }) => contaNoRazao(pagamento));
  const desfeitas = baixas.filter(({ antes, pagamento }) => antes && !contaNoRazao(pagamento));
  await emit(act, 'pagamento.estornado', eventos(desfeitas));
  await emit(act, 'pagamento.recebido', eventos(valem.filter(({ antes }) => !antes)));
  await emit(act, 'pagamento.reaplicado', eventos(valem.filter(({ antes }) => antes)));
  const reabertos = debitosDe(estornos).filter((id) => saldos.de(id).length > 0);
  if (reabertos.length > 0) await debitosReabertos.run(act, reabertos);
}

/**
 * Brings the ledger to what it would be had every payment been reported on the day it was made. So one that arrives late
 * takes its place before the others, and the charges that they bore for want of it are reversed.
 */
export async function liquidar(act: Act, { novos = [], alterado, debitoIds = [] }: Mudancas): Promise<Baixa[]> {
  const guiaIds = [...novos, ...(alterado ? [alterado.antes, alterado.depois] : [])].map(({ guiaId = null }) => guiaId);
  const alcance = await travarAlcance(act, guiaIds, debitoIds);
  const { recebidos, anteriores } = await registrar(act, novos, alcance.pagamentos);

  const comoEstavam = new Set(alcance.pagamentos);
  const outros = anteriores.filter(({ id }) => id !== alterado?.depois.id);
  const antigos = (alterado ? [...outros, alterado.depois] : outros).sort((a, b) => comparar(a.id, b.id));
  const movimentosDe = await loadAll(act, movimentosPorPagamento, idsDe(antigos));
  const ids = [...alcance.debitos.keys()];
  const saldos = new Saldos((await saldoAntesDosPagamentos(act, ids)).flat());
  const bloqueiosDe = await loadAll(act, bloqueiosPorDebito, ids);
  const cenario: Cenario = {
    regras: await regrasDe(act),
    debitoDe: (id) => garantido(alcance.debitos.get(id)),
    saldoDe: (id, dia) => (impedimento(bloqueiosDe(id), 'pagamento', dia) ? [] : saldos.de(id)),
  };

  const baixas = new Releitura(alcance, cenario, saldos, new Set(debitoIds)).ler([
    ...antigos.map((pagamento) => ({
      pagamento,
      atuais: emVigor(movimentosDe(pagamento.id)),
      mudou: !comoEstavam.has(pagamento),
    })),
    ...recebidos.map((pagamento) => ({ pagamento, atuais: null, mudou: true })),
  ]);
  await postar(act, baixas, saldos, alcance);
  return baixas;
}

/** What was paid on cancelled debts becomes credit, and moves on to any that take their place. */
export const pagamentosSeguemOsDebitos = [debitosCancelados, debitosSubstitutos].map((hook) =>
  hook.handler(async (act, debitoIds) => {
    await liquidar(act, { debitoIds });
  }),
);

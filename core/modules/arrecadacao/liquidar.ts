import { comparar, garantido, idsDe, Recusa, tentar } from '../../kernel/index.js';
import { emit, insertRows, loadAll, newId, type Act } from '../../platform/index.js';
import {
  bloqueiosPorDebito,
  debitosReabertos,
  emVigor,
  estornoDe,
  impedimento,
  movimentar,
  saldoAntesDosPagamentos,
  Saldos,
  type Movimento,
  type NovoMovimento,
} from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { travarAlcance, type Alcance } from './alcance.js';
import { aplicar, semDestino, type Cenario } from './aplicar.js';
import { destinoDe, eventoDe, movimentosPorPagamento, type Destino, type Pagamento } from './pagamento.js';

export type NovoPagamento = Omit<Pagamento, 'id' | 'estornoId'>;

export interface Mudancas {
  readonly novos?: readonly NovoPagamento[];
  /** Payments that were just reversed, or pointed at another guia. */
  readonly alterados?: readonly Pagamento[];
  /** Debts whose principal has just changed. */
  readonly debitoIds?: readonly string[];
}

/** A payment whose movimentos were posted, or posted anew. */
export interface Baixa {
  readonly pagamento: Pagamento;
  /** `null` for a new payment. */
  readonly antes: Destino | null;
  readonly depois: Destino;
  /** Why money paid on a known guia could not be applied. */
  readonly recusa?: Recusa;
}

interface Reaplicacao extends Baixa {
  readonly desfeitos: readonly Movimento[];
  readonly feitos: readonly NovoMovimento[];
}

const assinaturaDe = (movimentos: readonly NovoMovimento[]) =>
  movimentos
    .map((m) => [m.conta, m.debitoId ?? m.titularId, m.tipo, m.receita, m.componente, m.valor].join())
    .sort()
    .join(' ');

const debitosDe = (movimentos: readonly NovoMovimento[]) => movimentos.flatMap(({ debitoId }) => debitoId ?? []);

/** Goes through payments in the order in which they were made, working out again those that a change can reach. */
class Releitura {
  readonly reaplicacoes: Reaplicacao[] = [];

  constructor(
    private readonly alcance: Alcance,
    private readonly cenario: Cenario,
    private readonly saldos: Saldos,
    private readonly afetados: Set<string>,
  ) {}

  /** `atuais` is `null` for a new payment. */
  ler(pagamento: Pagamento, atuais: readonly Movimento[] | null, mudou: boolean): void {
    const oferta = pagamento.guiaId ? garantido(this.alcance.ofertas.get(pagamento.guiaId)) : undefined;
    if (atuais && !mudou && !oferta?.itens.some(({ debitoId }) => this.afetados.has(debitoId))) {
      this.saldos.somar(atuais);
      return;
    }

    // A gap in the law must not lose the money: it waits as unidentified.
    const resultado =
      oferta && !pagamento.estornoId ? tentar(() => aplicar(pagamento, oferta, this.cenario)) : undefined;
    const recusa = resultado instanceof Recusa ? resultado : undefined;
    const feitos = Array.isArray(resultado) ? resultado : pagamento.estornoId ? [] : semDestino(pagamento);
    this.saldos.somar(feitos);
    if (atuais && assinaturaDe(atuais) === assinaturaDe(feitos)) return;

    const desfeitos = atuais ?? [];
    for (const id of debitosDe([...desfeitos, ...feitos])) this.afetados.add(id);
    this.reaplicacoes.push({
      pagamento,
      antes: atuais && destinoDe(atuais),
      depois: destinoDe(feitos),
      recusa,
      desfeitos,
      feitos,
    });
  }
}

async function postar(act: Act, reaplicacoes: readonly Reaplicacao[], saldos: Saldos): Promise<void> {
  const estornos = reaplicacoes.flatMap(({ desfeitos }) => desfeitos.map(estornoDe));
  const novos = reaplicacoes.flatMap(({ feitos, pagamento }) =>
    feitos.map((feito) => ({ pagamentoId: pagamento.id, ...feito })),
  );
  await movimentar(act, [...estornos, ...novos]);

  const eventos = (lista: readonly Reaplicacao[]) => lista.map(({ pagamento, depois }) => eventoDe(pagamento, depois));
  await emit(act, 'pagamento.recebido', eventos(reaplicacoes.filter(({ antes }) => !antes)));
  await emit(
    act,
    'pagamento.reaplicado',
    eventos(reaplicacoes.filter(({ antes, pagamento }) => antes && !pagamento.estornoId)),
  );
  const reabertos = debitosDe(estornos).filter((id) => saldos.de(id).length > 0);
  if (reabertos.length > 0) await debitosReabertos.run(act, reabertos);
}

/**
 * Brings the ledger to what it would be had every payment been reported on the day it was made. So one that arrives late
 * takes its place before the others, and the charges that they bore for want of it are reversed.
 */
export async function liquidar(act: Act, { novos = [], alterados = [], debitoIds = [] }: Mudancas): Promise<Baixa[]> {
  const alcance = await travarAlcance(
    act,
    [...novos, ...alterados].map(({ guiaId }) => guiaId),
    debitoIds,
  );
  const recebidos = novos.map((novo): Pagamento => ({ id: newId(), estornoId: null, ...novo }));
  await insertRows(act, 'pagamento', recebidos);

  const mudaram = new Set(idsDe(alterados));
  const antigos = [...alcance.pagamentos.filter(({ id }) => !mudaram.has(id)), ...alterados].sort((a, b) =>
    comparar(a.id, b.id),
  );
  const movimentosDe = await loadAll(act, movimentosPorPagamento, idsDe(antigos));
  const ids = [...alcance.debitos.keys()];
  const saldos = new Saldos((await saldoAntesDosPagamentos(act, ids)).flat());
  const bloqueiosDe = await loadAll(act, bloqueiosPorDebito, ids);
  const cenario: Cenario = {
    regras: await regrasDe(act),
    debitoDe: (id) => garantido(alcance.debitos.get(id)),
    saldoDe: (id, dia) => (impedimento(bloqueiosDe(id), 'pagamento', dia) ? [] : saldos.de(id)),
  };

  const releitura = new Releitura(alcance, cenario, saldos, new Set(debitoIds));
  const fila = [
    ...antigos.map((pagamento) => ({ pagamento, atuais: emVigor(movimentosDe(pagamento.id)) })),
    ...recebidos.map((pagamento) => ({ pagamento, atuais: null })),
  ].sort((a, b) => comparar(a.pagamento.pagoEm, b.pagamento.pagoEm));
  for (const { pagamento, atuais } of fila) releitura.ler(pagamento, atuais, mudaram.has(pagamento.id));
  await postar(act, releitura.reaplicacoes, saldos);
  return releitura.reaplicacoes;
}

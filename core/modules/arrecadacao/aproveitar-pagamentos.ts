import { agrupar, comparar, garantido, idsDe, indexar, type Centavos, type Data } from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import { loadAll, sql, type Act } from '../../platform/index.js';
import {
  atualizar,
  debitosPorLancamento,
  emVigor,
  fracaoDe,
  saldoPorDebito,
  Saldos,
  totalDe,
  type Debito,
  type Linha,
  type Movimento,
} from '../debitos/index.js';
import { emItens, gravarGuias, guiaPorId, itensPorGuia, linhasDe, type NovaGuia } from '../guias/index.js';
import {
  lancamentoPorId,
  lancamentosSubstituidos,
  linhasDaCotaUnica,
  type Lancamento,
  type Substituicao,
} from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import { pagoComoEmitida } from './aplicar.js';
import { redirecionar } from './corrigir-pagamento.js';
import { destinoDe, movimentosPorPagamento, type Pagamento } from './pagamento.js';

/** Hands out the debts of new lançamentos to one payment after another. */
class Partilha {
  constructor(
    private readonly regras: Regras,
    private readonly debitosDe: (lancamentoId: string) => Debito[],
    private readonly saldos: Saldos,
  ) {}

  /** Whoever earned the cota única's discount keeps it, on as much as their money covers. Others pay the oldest parcela first. */
  tomar(lancamento: Lancamento, disponivel: Centavos, pagoEm: Data, comDesconto: boolean): Linha[] {
    const debitos = this.debitosDe(lancamento.id);
    const cotaUnica = comDesconto
      ? linhasDaCotaUnica(
          lancamento,
          debitos.flatMap(({ id }) => this.saldos.de(id)),
        )
      : undefined;
    const ofertas = cotaUnica
      ? [cotaUnica]
      : debitos.map((debito) => atualizar(this.regras, debito, this.saldos.de(debito.id), pagoEm).linhas);
    const tomadas: Linha[] = [];
    for (const oferta of ofertas) {
      const resto = disponivel - totalDe(tomadas);
      if (resto > 0n) tomadas.push(...(totalDe(oferta) <= resto ? oferta : fracaoDe(oferta, resto)));
    }
    this.saldos.somar(tomadas.map((linha) => ({ ...linha, valor: -linha.valor })));
    return tomadas;
  }
}

function linhasPagas(movimentos: readonly Movimento[]): Linha[] {
  return movimentos.flatMap(({ tipo, debitoId, receita, componente, valor }) =>
    tipo === 'pagamento' && debitoId && receita && componente ? { debitoId, receita, componente, valor: -valor } : [],
  );
}

/** The payments made on the cancelled lançamentos, locked and oldest first, each with the lançamentos that replace those. */
async function pagamentosDos(act: Act, substituicoes: readonly Substituicao[]) {
  const novoDe = new Map(substituicoes.flatMap(({ novoId, anterioresIds }) => anterioresIds.map((id) => [id, novoId])));
  const ligacoes = await act.query<Pagamento & { lancamentoId: string }>(sql`
    select p.*, d.lancamento_id from debito d join item_da_guia i on i.debito_id = d.id join pagamento p on p.guia_id = i.guia_id
    where d.lancamento_id = any(${[...novoDe.keys()]}) and p.estorno_id is null order by p.id for no key update of p`);
  return [...agrupar(ligacoes, ({ id }) => id).values()]
    .map((suas) => ({
      pagamento: garantido(suas[0]),
      novosIds: new Set(suas.map(({ lancamentoId }) => garantido(novoDe.get(lancamentoId)))),
    }))
    .sort((a, b) => comparar(a.pagamento.pagoEm, b.pagamento.pagoEm));
}

/**
 * What was paid on a cancelled lançamento is credit. When another takes its place, each such payment gets a guia of its own,
 * due on the day it was made, for what it already settles and as much of the new debts as its credit covers.
 */
export const aproveitarPagamentos = lancamentosSubstituidos.handler(async (act, substituicoes) => {
  const pagos = await pagamentosDos(act, substituicoes);
  if (pagos.length === 0) return;
  const regras = await regrasDe(act);
  const lancamentoIds = [...new Set(pagos.flatMap(({ novosIds }) => [...novosIds]))];
  const guiaIds = pagos.map(({ pagamento }) => garantido(pagamento.guiaId));
  const lancamentoDe = await loadAll(act, lancamentoPorId, lancamentoIds);
  const debitosDe = await loadAll(act, debitosPorLancamento, lancamentoIds);
  const guiaDe = await loadAll(act, guiaPorId, guiaIds);
  const itensDe = await loadAll(act, itensPorGuia, guiaIds);
  const movimentosDe = await loadAll(
    act,
    movimentosPorPagamento,
    pagos.map(({ pagamento }) => pagamento.id),
  );
  const partilha = new Partilha(
    regras,
    debitosDe,
    new Saldos((await saldoPorDebito(act, idsDe(lancamentoIds.flatMap(debitosDe)))).flat()),
  );

  const desvios = pagos.flatMap(({ pagamento, novosIds }) => {
    const guia = guiaDe(garantido(pagamento.guiaId));
    const movimentos = emVigor(movimentosDe(pagamento.id));
    const { credito } = destinoDe(movimentos);
    const temDesconto = linhasDe(itensDe(guia.id)).some(({ componente }) => componente === 'desconto');
    const comDesconto = temDesconto && pagoComoEmitida(regras, pagamento, guia);
    const novas: Linha[] = [];
    for (const id of novosIds)
      novas.push(...partilha.tomar(lancamentoDe(id), credito - totalDe(novas), pagamento.pagoEm, comDesconto));
    if (totalDe(novas) === 0n) return [];

    // The old debts stay listed, with no lines, so that a later lançamento still finds this payment.
    const antigos = itensDe(guia.id).map(({ debitoId }) => ({ debitoId, linhas: [] }));
    const itens = indexar([...antigos, ...emItens([...linhasPagas(movimentos), ...novas])], ({ debitoId }) => debitoId);
    const { contribuinteId, origemId, exemplo } = guia;
    const nova: NovaGuia = {
      tipo: 'aproveitamento',
      vencimento: pagamento.pagoEm,
      contribuinteId,
      origemId,
      exemplo,
      itens: [...itens.values()],
    };
    return { pagamento, nova };
  });
  const guias = await gravarGuias(
    act,
    desvios.map(({ nova }) => nova),
    null,
  );
  await redirecionar(
    act,
    desvios.map(({ pagamento }, indice) => ({ pagamento, guiaId: garantido(guias[indice]).id })),
  );
});

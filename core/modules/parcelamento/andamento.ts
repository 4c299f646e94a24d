import { agrupar, garantido, idsDe, type Centavos, type Data } from '../../kernel/index.js';
import { loadAll, sql, type Batch, type Tx } from '../../platform/index.js';
import { saldoPorDebito, totalDe, type Movimento } from '../debitos/index.js';
import type { LinhaDoAcordo } from './plano.js';
import { prestacoesPorParcelamento, type Prestacao } from './prestacao.js';
import { Baixas } from './resto.js';

export interface PrestacaoComResto extends Prestacao {
  /** Empty once it is settled. */
  readonly resto: readonly LinhaDoAcordo[];
  readonly amortizado: Centavos;
  readonly ultimoPagamento: Data | null;
}

export const soAsAbertas = (prestacoes: readonly PrestacaoComResto[]): PrestacaoComResto[] =>
  prestacoes.filter(({ resto }) => resto.length > 0);

/** Each agreement's instalments with what is left of them, read from the ledger. */
export const andamentoPorParcelamento: Batch<string, PrestacaoComResto[]> = async (tx, ids) => {
  const prestacoesDe = await loadAll(tx, prestacoesPorParcelamento, ids);
  const todas = ids.flatMap(prestacoesDe);
  const saldoDe = await loadAll(
    tx,
    saldoPorDebito,
    todas.flatMap(({ linhas }) => linhas.map(({ debitoId }) => debitoId)),
  );
  const movimentos = await tx.query<Movimento>(sql`
    select prestacao_id, debito_id, receita, componente, tipo, data_efetiva, sum(valor)::bigint as valor from movimento
    where prestacao_id = any(${idsDe(todas)}) and tipo <> 'encargo'
    group by 1, 2, 3, 4, 5, 6 having sum(valor) <> 0 order by data_efetiva`);
  const baixas = new Baixas();
  baixas.somar(movimentos);
  const pagamentosDe = agrupar(
    movimentos.filter(({ tipo }) => tipo !== 'abatimento'),
    ({ prestacaoId }) => prestacaoId,
  );
  return ids.map(prestacoesDe).map((prestacoes) => {
    const restos = baixas.restos(
      prestacoes.map(({ linhas }) => linhas),
      saldoDe,
    );
    return prestacoes.map((prestacao, indice) => {
      const pagamentos = pagamentosDe.get(prestacao.id) ?? [];
      const ultimoPagamento = pagamentos.at(-1)?.dataEfetiva ?? null;
      return { ...prestacao, resto: garantido(restos[indice]), amortizado: -totalDe(pagamentos), ultimoPagamento };
    });
  });
};

export const andamentoDe = async (tx: Tx, id: string): Promise<PrestacaoComResto[]> =>
  (await andamentoPorParcelamento(tx, [id])).flat();

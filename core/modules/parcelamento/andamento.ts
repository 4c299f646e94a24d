import { garantido, idsDe } from '../../kernel/index.js';
import { loadAll, sql, type Batch } from '../../platform/index.js';
import { saldoPorDebito, type Movimento } from '../debitos/index.js';
import { prestacoesPorParcelamento, type Prestacao } from './parcelamento.js';
import type { LinhaDoAcordo } from './plano.js';
import { Baixas } from './resto.js';

export interface PrestacaoComResto extends Prestacao {
  /** Empty once it is settled. */
  readonly resto: readonly LinhaDoAcordo[];
}

/** Each agreement's instalments with what is left of them, read from the ledger. Nothing of it is stored. */
export const andamentoPorParcelamento: Batch<string, PrestacaoComResto[]> = async (tx, ids) => {
  const prestacoesDe = await loadAll(tx, prestacoesPorParcelamento, ids);
  const todas = ids.flatMap(prestacoesDe);
  const saldoDe = await loadAll(
    tx,
    saldoPorDebito,
    todas.flatMap(({ linhas }) => linhas.map(({ debitoId }) => debitoId)),
  );
  const baixas = new Baixas();
  baixas.somar(
    await tx.query<Movimento>(sql`
      select prestacao_id, debito_id, receita, componente, tipo, sum(valor)::bigint as valor from movimento
      where prestacao_id = any(${idsDe(todas)}) and tipo <> 'encargo' group by 1, 2, 3, 4, 5`),
  );
  return ids.map(prestacoesDe).map((prestacoes) => {
    const restos = baixas.restos(
      prestacoes.map(({ linhas }) => linhas),
      saldoDe,
    );
    return prestacoes.map((prestacao, indice) => ({ ...prestacao, resto: garantido(restos[indice]) }));
  });
};

import { agrupar } from '../../kernel/index.js';
import { insertRows, newId, sql, type Act, type Batch, type Sql, type Tx } from '../../platform/index.js';
import type { Componente } from '../debitos/index.js';
import type { PrestacaoPlanejada } from './plano.js';

export interface Prestacao extends PrestacaoPlanejada {
  readonly id: string;
  readonly parcelamentoId: string;
}

type LinhaGuardada = [debitoId: string, receita: string, componente: Componente, valor: string, abatimento: string];

export function gravarPrestacoes(
  act: Act,
  parcelamentoId: string,
  plano: readonly PrestacaoPlanejada[],
): Promise<void> {
  return insertRows(
    act,
    'prestacao',
    plano.map(({ linhas, ...prestacao }) => ({
      id: newId(),
      parcelamentoId,
      ...prestacao,
      linhas: linhas.map(({ debitoId, receita, componente, valor, abatimento }): LinhaGuardada => [
        debitoId,
        receita,
        componente,
        String(valor),
        String(abatimento),
      ]),
    })),
  );
}

export async function lerPrestacoes(tx: Tx, condicao: Sql): Promise<Prestacao[]> {
  const guardadas = await tx.query<Omit<Prestacao, 'linhas'> & { linhas: LinhaGuardada[] }>(
    sql`select * from prestacao where ${condicao} order by parcelamento_id, numero`,
  );
  return guardadas.map((prestacao) => ({
    ...prestacao,
    linhas: prestacao.linhas.map(([debitoId, receita, componente, valor, abatimento]) => ({
      debitoId,
      receita,
      componente,
      valor: BigInt(valor),
      abatimento: BigInt(abatimento),
      prestacaoId: prestacao.id,
    })),
  }));
}

export const prestacoesPorParcelamento: Batch<string, Prestacao[]> = async (tx, ids) => {
  const porParcelamento = agrupar(
    await lerPrestacoes(tx, sql`parcelamento_id = any(${ids})`),
    ({ parcelamentoId }) => parcelamentoId,
  );
  return ids.map((id) => porParcelamento.get(id) ?? []);
};

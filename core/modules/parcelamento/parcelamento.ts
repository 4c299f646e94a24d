import { ID } from 'type-graphql';
import { agrupar, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  field,
  optional,
  output,
  rowBy,
  sql,
  type Batch,
  type Sql,
  type Tx,
} from '../../platform/index.js';
import type { Componente } from '../debitos/index.js';
import type { PrestacaoPlanejada, Termos } from './plano.js';

export const VER_PARCELAMENTOS = 'parcelamentos.ler';

@output(
  'Um acordo para pagar débitos em prestações. Não cria dívida nova: cada prestação paga uma parte dos débitos.',
  VER_PARCELAMENTOS,
)
export class Parcelamento {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DataScalar, 'O dia do acordo, até o qual os débitos foram atualizados.')
  firmadoEm!: Data;

  @optional(() => DataScalar, 'O dia em que se soube que estava todo pago.')
  quitadoEm!: Data | null;

  @optional(() => DataScalar, 'O dia da rescisão: o último em que um pagamento conta pelas suas condições.')
  rescindidoEm!: Data | null;

  ano!: number;
  numero!: bigint;
  contribuinteId!: string;
  termos!: Termos;
}

export const parcelamentoPorId = rowBy<Parcelamento>('parcelamento');

/** `12/2027`. */
export const numeroDoParcelamento = ({ numero, ano }: Pick<Parcelamento, 'numero' | 'ano'>): string =>
  `${numero}/${ano}`;

export interface Prestacao extends PrestacaoPlanejada {
  readonly id: string;
  readonly parcelamentoId: string;
}

export type LinhaGuardada = [
  debitoId: string,
  receita: string,
  componente: Componente,
  valor: string,
  abatimento: string,
];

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

export const debitoIdsPorParcelamento: Batch<string, string[]> = async (tx, ids) => {
  const linhas = await tx.query<{ parcelamentoId: string; debitoId: string }>(
    sql`select parcelamento_id, debito_id from debito_parcelado where parcelamento_id = any(${ids}) order by debito_id`,
  );
  const porParcelamento = agrupar(linhas, ({ parcelamentoId }) => parcelamentoId);
  return ids.map((id) => (porParcelamento.get(id) ?? []).map(({ debitoId }) => debitoId));
};

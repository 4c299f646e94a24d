import { ID } from 'type-graphql';
import { agrupar, idsDe, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  field,
  loadAll,
  optional,
  output,
  rowBy,
  sql,
  type Batch,
  type Sql,
  type Tx,
} from '../../platform/index.js';
import type { Endereco } from '../contribuintes/index.js';
import { atualizar, debitoPorId, saldoPorDebito, type Debito, type Linha } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { VER_DIVIDA_ATIVA, type Natureza } from './inscricao.js';

export interface Devedor {
  readonly contribuinteId: string;
  readonly nome: string;
  readonly cpfCnpj: string;
  readonly endereco: Omit<Endereco, 'tipo'>;
}

@output('Uma certidão de dívida ativa: o título com que se protesta e se executa.', VER_DIVIDA_ATIVA)
export class Cda {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DataScalar, 'O dia da emissão.')
  emitidaEm!: Data;

  @optional(() => DataScalar, 'O dia em que foi cancelada.')
  canceladaEm!: Data | null;

  ano!: number;
  numero!: bigint;
  natureza!: Natureza;
  contribuinteId!: string;
  /** The debtor, then the co-debtors. */
  devedores!: readonly Devedor[];
}

export const cdaPorId = rowBy<Cda>('cda');

/** `12/2027`. */
export const numeroDaCda = ({ numero, ano }: Pick<Cda, 'numero' | 'ano'>): string => `${numero}/${ano}`;

/** Has the columns `cda_id` and `debito_id`. */
export const DEBITOS_DAS_CDAS: Sql = sql`(select cda_id, debito_id from inscricao_da_cda join debito_inscrito using (inscricao_id))`;

export const debitoIdsPorCda: Batch<string, string[]> = async (tx, ids) => {
  const linhas = await tx.query<{ cdaId: string; id: string }>(
    sql`select cda_id, debito_id as id from ${DEBITOS_DAS_CDAS} x where cda_id = any(${ids}) order by debito_id`,
  );
  const porCda = agrupar(linhas, ({ cdaId }) => cdaId);
  return ids.map((id) => idsDe(porCda.get(id) ?? []));
};

/** Each CDA's debts that still have a balance, with what settles each on that day. */
export async function devidoNasCdas(
  tx: Tx,
  ids: readonly string[],
  dia: Data,
): Promise<{ debito: Debito; linhas: Linha[] }[][]> {
  const regras = await regrasDe(tx);
  const debitosDe = await loadAll(tx, debitoIdsPorCda, ids);
  const saldoDe = await loadAll(tx, saldoPorDebito, ids.flatMap(debitosDe));
  const abertosDe = (id: string) => debitosDe(id).filter((debitoId) => saldoDe(debitoId).length > 0);
  const debitoDe = await loadAll(tx, debitoPorId, ids.flatMap(abertosDe));
  return ids.map((id) =>
    abertosDe(id)
      .map(debitoDe)
      .map((debito) => ({ debito, linhas: atualizar(regras, debito, saldoDe(debito.id), dia).linhas })),
  );
}

import { ID, Int } from 'type-graphql';
import {
  agrupar,
  encontrado,
  escreverDinheiro,
  garantido,
  idsDe,
  indexar,
  type Centavos,
  type Data,
} from '../../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  Hook,
  INHERITED,
  loadAll,
  optional,
  output,
  rowBy,
  rowsBy,
  sql,
  type Act,
  type Batch,
  type DadosDosEventos,
  type Sql,
  type Tx,
} from '../../../platform/index.js';
import { atualizar, debitoPorId, saldoPorDebito, temSaldo, type Debito, type Linha } from '../../debitos/index.js';
import { regrasDe } from '../../parametros/index.js';
import type { Devedor } from '../devedores.js';
import { travarInscricoes, type InscricaoComDebitos } from '../inscricoes/inscricao.js';
import { NaturezaEnum, type Natureza } from '../natureza.js';
import { VER_DIVIDA_ATIVA } from '../permissoes.js';

@output('Uma certidão de dívida ativa: o título com que se protesta e se executa.', VER_DIVIDA_ATIVA)
export class Cda {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => NaturezaEnum, 'Se o crédito é tributário.')
  natureza!: Natureza;

  @field(() => String, 'O código do tributo ou da receita.')
  tributo!: string;

  @field(() => DinheiroScalar, 'O valor que consta da versão atual, sem honorários nem custas.')
  valor!: Centavos;

  @field(() => Int, 'A versão atual: 1, se nunca foi substituída.')
  versao!: number;

  @field(() => DataScalar, 'O dia da emissão.')
  emitidaEm!: Data;

  @optional(() => DataScalar, 'O dia em que foi cancelada.')
  canceladaEm!: Data | null;

  @optional(() => String, 'Por que foi cancelada.')
  motivoDoCancelamento!: string | null;

  ano!: number;
  numero!: bigint;
  contribuinteId!: string;
  atoId!: string;
  /** The debtor, then the co-debtors. */
  devedores!: readonly Devedor[];
}

/** STJ, Súmula 392: for nothing else may a CDA be replaced. */
export const ERROS = {
  material: 'Erro material, como um nome mal escrito.',
  formal: 'Erro formal, como a falta de um requisito.',
};
export const ErroEnum = enumOf('ErroDaCda', 'O que autoriza substituir uma CDA.', ERROS);

@output('Uma CDA como foi emitida, ou como ficou em uma substituição.', INHERITED)
export class VersaoDaCda {
  @field(() => Int, 'A partir de 1.')
  numero!: number;

  @field(() => DataScalar, 'O dia em que foi emitida, e até o qual o valor foi calculado.')
  emitidaEm!: Data;

  @field(() => DinheiroScalar, 'O valor que dela consta.')
  valor!: Centavos;

  @optional(() => ErroEnum, 'A espécie do erro da versão anterior.')
  erro!: keyof typeof ERROS | null;

  @optional(() => String, 'O que ela corrige.')
  motivo!: string | null;

  documentoId!: string;
}

export const cdaPorId = rowBy<Cda>('cda');
export const versoesPorCda = rowsBy<VersaoDaCda>('versao_da_cda', 'cdaId', sql`numero`);

export const exigirCda = async (tx: Tx, id: string): Promise<Cda> =>
  encontrado((await cdaPorId(tx, [id]))[0], 'a CDA', 'cdaId');

/** The id of the current version's documento. */
export const documentoPorCda: Batch<string, string> = async (tx, ids) =>
  (await versoesPorCda(tx, ids)).map((versoes) => garantido(versoes.at(-1), 'the CDA').documentoId);

/** `12/2027`. */
export const numeroDaCda = ({ numero, ano }: Pick<Cda, 'numero' | 'ano'>): string => `${numero}/${ano}`;

/** Runs before these CDAs are cancelled or replaced. A protest or a suit that rests on one refuses what would undermine it. */
export const cdasVaoMudar = new Hook<{
  readonly cdaIds: readonly string[];
  readonly mudanca: 'cancelamento' | 'substituicao';
}>();

/** Runs with the ids of CDAs that charge a lançamento that has just fallen. What has not left the town yet lets go of them. */
export const cdasPerderamABase = new Hook<readonly string[]>();

/** Has the columns `cda_id` and `debito_id`, of cancelled CDAs too. */
export const DEBITOS_DAS_CDAS: Sql = sql`(select cda_id, debito_id from inscricao_da_cda join debito_inscrito using (inscricao_id))`;

export const cdaTemSaldo = (id: Sql): Sql =>
  sql`exists (select from ${DEBITOS_DAS_CDAS} x where x.cda_id = ${id} and ${temSaldo(sql`x.debito_id`)})`;

/** The CDAs `c` that are not cancelled, each beside the `inscricao_id` of each of its termos. */
export const CDAS_EM_VIGOR: Sql = sql`inscricao_da_cda v join cda c on c.id = v.cda_id and c.cancelada_em is null`;

/** The one that is not cancelled. */
export const cdaPorInscricao: Batch<string, Cda | undefined> = async (tx, ids) => {
  const cdas = await tx.query<Cda & { inscricaoId: string }>(
    sql`select c.*, v.inscricao_id from ${CDAS_EM_VIGOR} where v.inscricao_id = any(${ids})`,
  );
  const porInscricao = indexar(cdas, ({ inscricaoId }) => inscricaoId);
  return ids.map((id) => porInscricao.get(id));
};

export const inscricaoIdsPorCda: Batch<string, string[]> = async (tx, ids) =>
  (await rowsBy<{ inscricaoId: string }>('inscricao_da_cda', 'cdaId', sql`inscricao_id`)(tx, ids)).map((suas) =>
    suas.map(({ inscricaoId }) => inscricaoId),
  );

export const debitoIdsPorCda: Batch<string, string[]> = async (tx, ids) => {
  const linhas = await tx.query<{ cdaId: string; id: string }>(
    sql`select cda_id, debito_id as id from ${DEBITOS_DAS_CDAS} x where cda_id = any(${ids}) order by debito_id`,
  );
  const porCda = agrupar(linhas, ({ cdaId }) => cdaId);
  return ids.map((id) => idsDe(porCda.get(id) ?? []));
};

/** Locks the debts of these CDAs, and then reads them. */
export async function travarCdas(
  act: Act,
  ids: readonly string[],
): Promise<{ cdas: Cda[]; debitos: Debito[]; inscricoesDe: (cdaId: string) => InscricaoComDebitos[] }> {
  const inscricaoIdsDe = await loadAll(act, inscricaoIdsPorCda, ids);
  const { inscricoes, debitos } = await travarInscricoes(act, ids.flatMap(inscricaoIdsDe));
  const porId = indexar(inscricoes, ({ id }) => id);
  const cdas = await act.query<Cda>(sql`select * from cda where id = any(${ids}) order by id`);
  return { cdas, debitos, inscricoesDe: (cdaId) => inscricaoIdsDe(cdaId).map((id) => garantido(porId.get(id))) };
}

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

export const eventoDaCda = (
  cda: Pick<Cda, 'id' | 'numero' | 'ano' | 'versao' | 'tributo' | 'valor'>,
): DadosDosEventos['cda.emitida'] => ({
  cdaId: cda.id,
  numero: numeroDaCda(cda),
  versao: cda.versao,
  tributo: cda.tributo,
  valor: escreverDinheiro(cda.valor),
});

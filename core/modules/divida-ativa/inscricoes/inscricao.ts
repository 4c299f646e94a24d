import { ID, Int } from 'type-graphql';
import { encontrado, escreverDinheiro, type Centavos, type Data } from '../../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  optional,
  output,
  rowBy,
  rowsBy,
  sql,
  type Act,
  type DadosDosEventos,
  type Sql,
  type Tx,
} from '../../../platform/index.js';
import { temSaldo, travarDebitos, type Componente, type Debito, type Linha } from '../../debitos/index.js';
import type { Devedor } from '../devedores.js';
import { NaturezaEnum, type Natureza } from '../natureza.js';
import { VER_DIVIDA_ATIVA } from '../permissoes.js';

/** What a termo says that the registers could later say otherwise. */
export interface TeorDaInscricao {
  readonly devedores: readonly Devedor[];
  readonly origem: string;
  readonly processo: string | null;
}

@output('Um termo de inscrição em dívida ativa, com os débitos vencidos de um lançamento.', VER_DIVIDA_ATIVA)
export class InscricaoEmDivida {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => Int, 'A folha do livro.')
  folha!: number;

  @field(() => NaturezaEnum, 'Se o crédito é tributário.')
  natureza!: Natureza;

  @field(() => String, 'O código do tributo ou da receita.')
  tributo!: string;

  @field(() => Int, 'O exercício do lançamento.')
  exercicio!: number;

  @field(() => DinheiroScalar, 'O principal que faltava pagar.')
  principal!: Centavos;

  @field(() => DinheiroScalar, 'A correção até a inscrição.')
  correcao!: Centavos;

  @field(() => DinheiroScalar, 'Os juros até a inscrição.')
  juros!: Centavos;

  @field(() => DinheiroScalar, 'A multa até a inscrição.')
  multa!: Centavos;

  @field(() => DinheiroScalar, 'O valor inscrito. Honorários e custas não se inscrevem.')
  valor!: Centavos;

  @field(() => DataScalar, 'O dia da inscrição.')
  inscritaEm!: Data;

  @optional(() => DataScalar, 'O dia do estorno. O número continua no livro.')
  estornadaEm!: Data | null;

  @field(() => Boolean, 'Se foi calculada com valores de exemplo.')
  exemplo!: boolean;

  numero!: bigint;
  lancamentoId!: string;
  contribuinteId!: string;
  livroId!: string;
  fundamentacaoId!: string;
  remessaId!: string | null;
  atoId!: string;
  estornoId!: string | null;
  teor!: TeorDaInscricao;
}

export const inscricaoPorId = rowBy<InscricaoEmDivida>('inscricao_em_divida');

export const exigirInscricao = async (tx: Tx, id: string, campo = 'inscricaoId'): Promise<InscricaoEmDivida> =>
  encontrado((await inscricaoPorId(tx, [id]))[0], 'a inscrição', campo);

/** A row of `debito_inscrito`. */
export interface DebitoInscrito {
  readonly inscricaoId: string;
  readonly debitoId: string;
  readonly linhas: readonly (readonly [receita: string, componente: Componente, centavos: string])[];
}

export const debitosPorInscricao = rowsBy<DebitoInscrito>('debito_inscrito', 'inscricaoId', sql`debito_id`);

export const linhasInscritas = ({ debitoId, linhas }: DebitoInscrito): Linha[] =>
  linhas.map(([receita, componente, valor]) => ({ debitoId, receita, componente, valor: BigInt(valor) }));

/** Honorários and custas follow the collection, and are no part of the credit that is inscribed. */
export const semAsDespesas = (linhas: readonly Linha[]): Linha[] =>
  linhas.filter(({ componente }) => componente !== 'honorarios' && componente !== 'custas');

export const inscricaoTemSaldo = (id: Sql): Sql =>
  sql`exists (select from debito_inscrito x where x.inscricao_id = ${id} and ${temSaldo(sql`x.debito_id`)})`;

export interface InscricaoComDebitos extends InscricaoEmDivida {
  readonly debitoIds: readonly string[];
}

export async function lerInscricoes(tx: Tx, ids: readonly string[]): Promise<InscricaoComDebitos[]> {
  return tx.query(sql`
    select i.*, array(select debito_id::text from debito_inscrito where inscricao_id = i.id order by 1) as debito_ids
    from inscricao_em_divida i where i.id = any(${ids}) order by i.id`);
}

/** The locks on its debts guard an inscrição and its CDAs too, so it is read only once they are held. */
export async function travarInscricoes(
  act: Act,
  ids: readonly string[],
): Promise<{ inscricoes: InscricaoComDebitos[]; debitos: Debito[] }> {
  const inscritos = await act.query<DebitoInscrito>(
    sql`select debito_id from debito_inscrito where inscricao_id = any(${ids})`,
  );
  const debitos = await travarDebitos(
    act,
    inscritos.map(({ debitoId }) => debitoId),
  );
  return { debitos, inscricoes: await lerInscricoes(act, ids) };
}

type Resumo = Pick<InscricaoEmDivida, 'id' | 'lancamentoId' | 'tributo' | 'valor'>;

export const eventoDaInscricao = ({
  id,
  lancamentoId,
  tributo,
  valor,
}: Resumo): DadosDosEventos['divida.inscrita'] => ({
  inscricaoId: id,
  lancamentoId,
  tributo,
  valor: escreverDinheiro(valor),
});

import { ID, Int } from 'type-graphql';
import { distintos, encontrado, type Centavos, type Data } from '../../../kernel/index.js';
import {
  allOf,
  DataScalar,
  DinheiroScalar,
  enumOf,
  input,
  optional,
  sql,
  when,
  type Sql,
  type Tx,
} from '../../../platform/index.js';
import { contribuintePorId, idsDoContribuinte } from '../../contribuintes/index.js';
import { lancamentosDoContribuinte } from '../../debitos/index.js';
import { INSCRICAO_SEM_CDA } from '../candidatos.js';
import { livroPorId } from '../livros/livro.js';
import { NaturezaEnum, type Natureza } from '../natureza.js';
import { exigirRemessa } from '../remessas/remessa.js';
import { inscricaoTemSaldo } from './inscricao.js';

const SITUACOES = {
  em_aberto: 'Algum dos seus débitos tem saldo.',
  paga: 'Foi paga, no todo ou em parte, e nada resta.',
  baixada: 'Nada resta, sem pagamento: foi cancelada, remitida ou extinta.',
  estornada: 'A inscrição foi desfeita.',
};
export type SituacaoDaInscricao = keyof typeof SITUACOES;
export const SituacaoDaInscricaoEnum = enumOf('SituacaoDaInscricao', 'O que o razão diz de uma inscrição.', SITUACOES);

/** Of `inscricao_em_divida t`. */
export const SITUACAO_DA_INSCRICAO: Sql = sql`case when t.estornada_em is not null then 'estornada'
  when ${inscricaoTemSaldo(sql`t.id`)} then 'em_aberto'
  when (select sum(m.valor) from debito_inscrito x join movimento m on m.debito_id = x.debito_id
        where x.inscricao_id = t.id and m.tipo in ('pagamento', 'compensacao') and m.fase <> 'exercicio') < 0
    and (select cancelamento_id from lancamento where id = t.lancamento_id) is null then 'paga'
  else 'baixada' end`;

@input('Quais inscrições em dívida ativa.')
export class FiltroDeInscricoesEmDivida {
  @optional(() => [ID], 'Só estas.')
  ids?: string[] | null;

  @optional(() => ID, 'As desta pessoa, como devedora ou corresponsável.')
  contribuinteId?: string | null;

  @optional(() => String, 'As do imóvel ou do cadastro econômico que tem esta inscrição.')
  inscricaoCadastral?: string | null;

  @optional(() => String, 'O código do tributo ou da receita.')
  tributo?: string | null;

  @optional(() => Int, 'O exercício do lançamento.')
  exercicio?: number | null;

  @optional(() => NaturezaEnum, 'As desta natureza.')
  natureza?: Natureza | null;

  @optional(() => Int, 'O número do termo, em qualquer livro.')
  termo?: number | null;

  @optional(() => ID, 'As deste livro.')
  livroId?: string | null;

  @optional(() => ID, 'As que vieram desta remessa.')
  remessaId?: string | null;

  @optional(() => DataScalar, 'As inscritas a partir deste dia.')
  de?: Data | null;

  @optional(() => DataScalar, 'As inscritas até este dia, inclusive.')
  ate?: Data | null;

  @optional(() => DataScalar, 'As que têm débito vencido a partir deste dia.')
  vencimentoDe?: Data | null;

  @optional(() => DataScalar, 'As que têm débito vencido até este dia, inclusive.')
  vencimentoAte?: Data | null;

  @optional(() => DinheiroScalar, 'As inscritas por este valor, ou por um maior.')
  valorMinimo?: Centavos | null;

  @optional(() => DinheiroScalar, 'As inscritas por este valor, ou por um menor.')
  valorMaximo?: Centavos | null;

  @optional(() => SituacaoDaInscricaoEnum, 'As que estão assim.')
  situacao?: SituacaoDaInscricao | null;

  @optional(() => Boolean, 'Só as em aberto que não têm CDA, ou só as outras.')
  semCda?: boolean | null;
}

export const inscricoesDoContribuinte = (id: Sql | string): Sql => sql`t.id = any(array(
  select id from inscricao_em_divida where contribuinte_id in ${idsDoContribuinte(id)}
  union all select id from inscricao_em_divida where lancamento_id = any(${lancamentosDoContribuinte(id)})
  union all select inscricao_id from corresponsavel where contribuinte_id in ${idsDoContribuinte(id)}))`;

/** An ISS debt's origin is its apuração, and is found by its debtor. */
const doCadastro = (inscricao: string) => sql`t.lancamento_id = any(array(
  select id from lancamento where origem_id = any(array(
    select id from imovel where inscricao = ${inscricao} union all select id from empresa where inscricao = ${inscricao}))))`;

function comVencimento({ vencimentoDe: de, vencimentoAte: ate }: FiltroDeInscricoesEmDivida): Sql | undefined {
  if (!de && !ate) return undefined;
  return sql`exists (select from debito_inscrito x join debito d on d.id = x.debito_id
    where x.inscricao_id = t.id and d.vencimento between ${de ?? '-infinity'} and ${ate ?? 'infinity'})`;
}

/** A condition on `inscricao_em_divida t`. */
export const inscricoesDo = (filtro: FiltroDeInscricoesEmDivida): Sql =>
  allOf([
    when(filtro.ids, (ids) => sql`t.id = any(${ids})`),
    when(filtro.contribuinteId, inscricoesDoContribuinte),
    when(filtro.inscricaoCadastral?.trim(), doCadastro),
    when(filtro.tributo, (tributo) => sql`t.tributo = ${tributo}`),
    when(filtro.exercicio, (ano) => sql`t.exercicio = ${ano}::int`),
    when(filtro.natureza, (natureza) => sql`t.natureza = ${natureza}`),
    when(filtro.termo, (numero) => sql`t.numero = ${numero}`),
    when(filtro.livroId, (id) => sql`t.livro_id = ${id}`),
    when(filtro.remessaId, (id) => sql`t.remessa_id = ${id}`),
    when(filtro.de, (dia) => sql`t.inscrita_em >= ${dia}`),
    when(filtro.ate, (dia) => sql`t.inscrita_em <= ${dia}`),
    comVencimento(filtro),
    when(filtro.valorMinimo, (valor) => sql`t.valor >= ${valor}`),
    when(filtro.valorMaximo, (valor) => sql`t.valor <= ${valor}`),
    when(filtro.situacao, (situacao) => sql`${SITUACAO_DA_INSCRICAO} = ${situacao}`),
    when(filtro.semCda, (sem) => sql`(${INSCRICAO_SEM_CDA}) = ${sem}`),
  ]);

/** Before a batch, where an id that names nothing is a mistake and not an empty list. */
export async function conferirFiltro(
  tx: Tx,
  { ids, contribuinteId, livroId, remessaId }: FiltroDeInscricoesEmDivida,
): Promise<void> {
  if (remessaId) await exigirRemessa(tx, remessaId);
  if (livroId) encontrado((await livroPorId(tx, [livroId]))[0], 'o livro', 'livroId');
  if (contribuinteId)
    encontrado((await contribuintePorId(tx, [contribuinteId]))[0], 'o contribuinte', 'contribuinteId');
  if (ids && (await tx.count(sql`inscricao_em_divida where id = any(${ids})`)) < distintos(ids).length)
    encontrado(undefined, 'uma das inscrições', 'ids');
}

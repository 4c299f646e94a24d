import { ID, Int } from 'type-graphql';
import { distintos, encontrado, formatarData, formatarReais, type Centavos, type Data } from '../../../kernel/index.js';
import { prazoParaRemeter, type Regras } from '../../../legislacao/index.js';
import {
  allOf,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  INHERITED,
  input,
  optional,
  output,
  sql,
  when,
  type Sql,
  type Tx,
} from '../../../platform/index.js';
import { contribuintePorId } from '../../contribuintes/index.js';
import { lancamentosDoContribuinte, VENCIMENTO_VIGENTE } from '../../debitos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { debitoAInscrever, ultimoVencimentoApos } from '../candidatos.js';
import { exigirTributo } from '../configuracao.js';
import { exigirRemessa, remessaQueAguarda } from './remessa.js';

const ENVIOS = { nunca_remetido: 'Nunca foi enviado.', ja_remetido: 'Foi enviado, e voltou ou foi estornado.' };
const EnvioEnum = enumOf('EnvioParaInscricao', 'Se um débito vencido já esteve em uma remessa.', ENVIOS);

@input('Quais dos débitos vencidos, não inscritos e que não aguardam em uma remessa.')
export class SelecaoParaInscricao {
  @optional(() => String, 'O código do tributo ou da receita.')
  tributo?: string | null;

  @optional(() => Int, 'O exercício.')
  exercicio?: number | null;

  @optional(() => DataScalar, 'Os vencidos a partir deste dia.')
  de?: Data | null;

  @optional(() => DataScalar, 'Os vencidos até este dia, inclusive.')
  ate?: Data | null;

  @optional(() => ID, 'Os desta pessoa.')
  contribuinteId?: string | null;

  @optional(() => DinheiroScalar, 'Os de lançamentos deste total, ou de um maior.')
  valorMinimo?: Centavos | null;

  @optional(() => EnvioEnum, 'Os que nunca foram enviados, ou os que já foram.')
  envio?: keyof typeof ENVIOS | null;

  @optional(() => Boolean, 'Só os que passaram do prazo de envio (CTN, art. 201, § 3º), ou só os outros.')
  foraDoPrazo?: boolean | null;

  @optional(() => ID, 'Os que esta remessa devolveu.')
  devolvidosDaRemessaId?: string | null;

  @optional(() => [ID], 'Só estes.')
  debitoIds?: string[] | null;
}

export const diasParaRemeter = (regras: Regras, hoje: Data): number =>
  Number(String(regras.valor(prazoParaRemeter, hoje)));

/** A condition on `debito t`. */
export const passouDoPrazo = (regras: Regras, hoje: Data): Sql =>
  sql`(${VENCIMENTO_VIGENTE} <= ${ultimoVencimentoApos(regras.calendario, diasParaRemeter(regras, hoje), hoje)})`;

/** A condition on `debito t`. */
export async function selecionados(tx: Tx, selecao: SelecaoParaInscricao): Promise<Sql> {
  const regras = await regrasDe(tx);
  const haEspera = await tx.first(
    sql`select from remessa_para_inscricao where concluida_em is null and quantidade > 0 limit 1`,
  );
  return allOf([
    when(selecao.tributo, (tributo) => sql`t.tributo = ${tributo}`),
    when(selecao.exercicio, (ano) => sql`t.exercicio = ${ano}::int`),
    when(selecao.de, (dia) => sql`${VENCIMENTO_VIGENTE} >= ${dia}`),
    when(selecao.ate, (dia) => sql`${VENCIMENTO_VIGENTE} <= ${dia}`),
    when(selecao.contribuinteId, (id) => sql`t.lancamento_id = any(${lancamentosDoContribuinte(id)})`),
    when(selecao.valorMinimo, (valor) => sql`(select total from lancamento where id = t.lancamento_id) >= ${valor}`),
    when(
      selecao.envio,
      (envio) => sql`exists (select from debito_remetido where debito_id = t.id) = ${envio === 'ja_remetido'}`,
    ),
    when(selecao.foraDoPrazo, (fora) => sql`${passouDoPrazo(regras, tx.hoje)} = ${fora}`),
    when(
      selecao.devolvidosDaRemessaId,
      (id) => sql`t.id in (select debito_id from debito_devolvido where remessa_id = ${id})`,
    ),
    when(selecao.debitoIds, (ids) => sql`t.id = any(${ids})`),
    debitoAInscrever(regras, tx.hoje),
    haEspera ? sql`not exists (${remessaQueAguarda(sql`t.id`)})` : undefined,
  ]);
}

@output('O que uma seleção de débitos vencidos abrange.', INHERITED)
export class ResumoAInscrever {
  @field(() => Int, 'Quantos débitos.')
  debitos!: number;

  @field(() => Int, 'De quantos lançamentos: cada um dá um termo.')
  lancamentos!: number;

  @field(() => DinheiroScalar, 'O principal em aberto, sem acréscimos.')
  principal!: Centavos;

  @field(() => Int, 'Quantos passaram do prazo de envio.')
  foraDoPrazo!: number;
}

export async function resumirSelecao(tx: Tx, selecao: SelecaoParaInscricao): Promise<ResumoAInscrever> {
  return tx.one(sql`
    select count(*)::int as debitos, count(distinct t.lancamento_id)::int as lancamentos,
      coalesce(sum((select sum(valor) from movimento where debito_id = t.id)), 0)::bigint as principal,
      count(*) filter (where ${passouDoPrazo(await regrasDe(tx), tx.hoje)})::int as fora_do_prazo
    from debito t where ${await selecionados(tx, selecao)}`);
}

/** In words, for the remessa. Refuses a selection that names what the town does not have. */
export async function descreverSelecao(tx: Tx, selecao: SelecaoParaInscricao): Promise<string> {
  const { tributo, exercicio, de, ate, contribuinteId, valorMinimo, envio, foraDoPrazo, devolvidosDaRemessaId } =
    selecao;
  const regras = await regrasDe(tx);
  const anterior = devolvidosDaRemessaId && (await exigirRemessa(tx, devolvidosDaRemessaId, 'devolvidosDaRemessaId'));
  if (contribuinteId)
    encontrado((await contribuintePorId(tx, [contribuinteId]))[0], 'o contribuinte', 'contribuinteId');
  const ids = selecao.debitoIds && distintos(selecao.debitoIds);
  if (ids && (await tx.count(sql`debito where id = any(${ids})`)) < ids.length)
    encontrado(undefined, 'um dos débitos', 'debitoIds');
  const partes = [
    tributo ? regras.nomeDoTributo(exigirTributo(regras, tributo)) : 'Todos os tributos',
    exercicio && `exercício ${exercicio}`,
    de && `vencidos desde ${formatarData(de)}`,
    ate && `vencidos até ${formatarData(ate)}`,
    contribuinteId && 'de um contribuinte',
    valorMinimo && `lançamentos a partir de ${formatarReais(valorMinimo)}`,
    envio && (envio === 'nunca_remetido' ? 'nunca enviados' : 'já enviados antes'),
    typeof foraDoPrazo === 'boolean' && `${foraDoPrazo ? 'fora do' : 'no'} prazo de envio`,
    anterior && `devolvidos da remessa nº ${anterior.numero}`,
    ids && 'escolhidos um a um',
  ];
  return partes.filter(Boolean).join(', ');
}

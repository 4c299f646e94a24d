// What the town already knows of an audit's period: the company's books, the autos, and the ledger.
import { Int } from 'type-graphql';
import { agrupar, idsDe, mesDe, Recusa, type Centavos, type Data, type Mes } from '../../../kernel/index.js';
import { RECEITA_DO_ISS_PROPRIO, RECEITA_DO_ISS_RETIDO } from '../../../legislacao/index.js';
import {
  DecimalScalar,
  DinheiroScalar,
  field,
  INHERITED,
  optional,
  output,
  sql,
  type Sql,
  type Tx,
} from '../../../platform/index.js';
import type { ItemDoAuto } from '../../autos/index.js';
import { chaveDoMes, estimativaPorMes } from '../../iss/index.js';
import type { OrdemServico } from '../ordens/ordem.js';

export interface DoMes {
  readonly competencia: Mes;
  readonly tributo: string;
}

@output('As notas em vigor de uma atividade em um mês, ou a estimativa dele.', INHERITED)
export class SomaDosLivros implements DoMes {
  @optional(() => String, 'O subitem da LC 116/2003. Nulo na estimativa.')
  atividade!: string | null;

  @field(() => Int, 'Quantas notas.')
  notas!: number;

  @field(() => DinheiroScalar, 'O preço dos serviços.')
  valor!: Centavos;

  @field(() => DinheiroScalar, 'A base das que têm ISS para o município.')
  base!: Centavos;

  @optional(() => DecimalScalar, 'O ISS sobre essa base, em pontos percentuais.')
  aliquota!: string | null;

  @field(() => DinheiroScalar, 'Esse ISS, seja pago por guia, retido pelo tomador, antecipado ou pago no Simples.')
  iss!: Centavos;

  competencia!: Mes;
  tributo!: string;
  /** The part that was declared after the day on which the taxpayer learnt of the audit. */
  aposOInicio!: Centavos;
  /** Some of it is the company's to pay by guia, as above the Simples' sublimit. */
  porGuia!: boolean;
}

/** A note may state ISS that nobody collects by it: another town's, or that of a national note under a regime that pays otherwise. */
const DAQUI = sql`n.iss > 0 and n.recolhimento in ('prestador', 'retido', 'antecipado', 'simples', 'suspenso')`;

/** The roundest rate that gives the notes' ISS, or else one just under it: a line that copies the books demands nothing. */
const ALIQUOTA = sql`trim_scale(coalesce(
  (select round(exata, casas) from generate_series(0, 4) casas
   where abs(round(exata, casas) * base / 100 - iss) <= notas / 2.0 order by casas limit 1),
  trunc(exata, 4)))::text`;

function somarNotas(tx: Tx, ordem: OrdemServico, tributo: string, suas: Sql): Promise<SomaDosLivros[]> {
  const entrada = sql`case n.origem when 'declarada' then (select praticado_em from ato where id = n.ato_id) else n.emitida_em end`;
  const soma = (valor: Sql, condicao: Sql) => sql`coalesce(sum(${valor}) filter (where ${condicao}), 0)::bigint`;
  const tardia = sql`(${entrada} at time zone ${tx.tenant.fuso})::date > ${ordem.iniciadaEm}::date`;
  return tx.query(sql`
    select s.*, ${ALIQUOTA} as aliquota from (
      select n.mes as competencia, ${tributo}::text as tributo, n.item as atividade, count(*)::int as notas,
        sum(n.valor_servicos)::bigint as valor, ${soma(sql`n.base`, DAQUI)} as base, ${soma(sql`n.iss`, DAQUI)} as iss,
        ${soma(sql`n.iss`, sql`${DAQUI} and ${tardia}`)} as apos_o_inicio, bool_or(n.recolhimento = 'prestador') as por_guia
      from nfse n where ${suas} and n.mes between ${ordem.de} and ${ordem.ate} and n.cancelamento_id is null
      group by n.mes, n.item) s, lateral (select iss * 100.0 / nullif(base, 0) as exata) e
    order by competencia, atividade`);
}

/** As billed or, until then, as it will be. */
async function lerEstimativas(tx: Tx, empresaId: string, meses: readonly Mes[]): Promise<SomaDosLivros[]> {
  const lancadas = await tx.query<{ mes: Mes; base: Centavos; iss: Centavos }>(sql`
    select a.mes, l.base_de_calculo as base, l.total as iss from apuracao a join lancamento l on l.origem_id = a.id
    where a.empresa_id = ${empresaId} and a.especie = 'estimativa' and l.cancelamento_id is null`);
  const previstas = await estimativaPorMes(
    tx,
    meses.map((mes) => chaveDoMes({ empresaId, mes })),
  );
  return meses.flatMap((competencia, indice) => {
    const estimativa = lancadas.find(({ mes }) => mes === competencia) ?? previstas[indice];
    if (!estimativa || estimativa instanceof Recusa) return [];
    const { base, iss } = estimativa;
    const semNotas = { atividade: null, notas: 0, valor: 0n, aliquota: null, aposOInicio: 0n, porGuia: true };
    return { competencia, tributo: RECEITA_DO_ISS_PROPRIO, base, iss, ...semNotas };
  });
}

export async function lerLivros(tx: Tx, ordem: OrdemServico, meses: readonly Mes[]): Promise<SomaDosLivros[]> {
  const { empresaId } = ordem;
  if (!empresaId) return [];
  const retidas = sql`n.devedora_id = ${empresaId} and n.empresa_id is distinct from n.devedora_id`;
  return [
    ...(await somarNotas(tx, ordem, RECEITA_DO_ISS_PROPRIO, sql`n.empresa_id = ${empresaId}`)),
    ...(await lerEstimativas(tx, empresaId, meses)),
    ...(await somarNotas(tx, ordem, RECEITA_DO_ISS_RETIDO, retidas)),
  ];
}

export interface Autuado extends DoMes {
  readonly itemId: string;
  /** What is still demanded, paid or not. */
  readonly valor: Centavos;
  /** What a final decision took off. */
  readonly exonerado: Centavos;
}

/** A decision revises a lançamento or, where it cannot, extinguishes part of it. A remission leaves the tax demanded. */
const lerMantidos = (tx: Tx, itemIds: readonly string[]) =>
  tx.query<{ origemId: string; tributo: string; fatoGerador: Data; valor: Centavos }>(sql`
    select l.origem_id, l.tributo, l.fato_gerador,
      greatest(sum(l.total - extinto) filter (where l.cancelamento_id is null), 0)::bigint as valor
    from lancamento l, lateral (
      select coalesce(sum(teto.value::bigint), 0) as extinto
      from debito d join concessao c on c.debito_id = d.id join ajuste j on j.id = c.ajuste_id, jsonb_each_text(c.tetos) teto
      where d.lancamento_id = l.id and j.tipo = 'cumprimento_de_decisao') e
    where l.origem_id = any(${itemIds}) group by 1, 2, 3`);

/** By any auto that stands against the same taxpayer and inscrição: as written until its ciência, and then as assessed. */
export async function lerAutuados(tx: Tx, { contribuinteId, empresaId }: OrdemServico): Promise<Autuado[]> {
  const itens = await tx.query<Pick<ItemDoAuto, 'id' | 'parcelas'> & { cienteEm: Data | null }>(sql`
    select i.id, i.parcelas, a.ciente_em
    from auto_infracao a join processo p on p.id = a.processo_id join item_do_auto i on i.auto_id = a.id
    where a.contribuinte_id in (
        select id from contribuinte where principal_id = (select principal_id from contribuinte where id = ${contribuinteId}))
      and coalesce(p.empresa_id = ${empresaId}::uuid, true) and a.cancelado_em is null`);
  const mantidos = agrupar(await lerMantidos(tx, idsDe(itens)), ({ origemId }) => origemId);
  return itens.flatMap(({ id: itemId, parcelas, cienteEm }) =>
    parcelas.map(({ tributo, receita, fatoGerador, valor }) => {
      const qual = { itemId, competencia: mesDe(fatoGerador), tributo: receita };
      const mantido = mantidos.get(itemId)?.find((um) => um.tributo === tributo && um.fatoGerador === fatoGerador);
      if (mantido) return { ...qual, valor: mantido.valor, exonerado: BigInt(valor) - mantido.valor };
      // A period that lapsed before the ciência was never assessed.
      return { ...qual, valor: cienteEm ? 0n : BigInt(valor), exonerado: 0n };
    }),
  );
}

export type NoRazao = DoMes & Record<'lancado' | 'pago' | 'emAberto', Centavos>;

/** The principal of the company's apurações, and of those autos. */
export function lerRazao(tx: Tx, { empresaId }: OrdemServico, autuados: readonly Autuado[]): Promise<NoRazao[]> {
  const soma = (tipos: readonly string[]) =>
    sql`coalesce(sum(v.valor) filter (where v.tipo = any(${tipos})), 0)::bigint`;
  return tx.query(sql`
    select to_char(l.fato_gerador, 'YYYY-MM') as competencia, v.receita as tributo, sum(v.valor)::bigint as em_aberto,
      ${soma(['lancamento', 'cancelamento'])} as lancado, -${soma(['pagamento', 'compensacao'])} as pago
    from lancamento l join debito d on d.lancamento_id = l.id join movimento v on v.debito_id = d.id
    where v.componente = 'principal' and l.origem_id = any(
      array(select id from apuracao where empresa_id = ${empresaId}::uuid) || ${autuados.map(({ itemId }) => itemId)}::uuid[])
    group by 1, 2`);
}

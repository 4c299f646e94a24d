// The ledger and the banks' fees, summed by accounting day. Only columns that never change are read, but for the payers.
import type { Centavos, Data } from '../../kernel/index.js';
import { sql, type Sql } from '../../platform/index.js';
import type { Componente } from '../debitos/index.js';
import { LUGAR_DO_MOVIMENTO, type Operacao } from './operacoes.js';

/** An amount of fewer payers than this could tell what one of them paid. */
export const MINIMO_DE_PAGANTES = 5;

export interface Soma {
  readonly dia: Data;
  readonly operacao: Operacao;
  /** Null for the town's own cashier, and for what passes through no bank. */
  readonly convenioId: string | null;
  readonly destino: 'receita' | 'credito' | 'nao_identificado' | 'tarifa';
  readonly receita: string | null;
  readonly componente: Componente | null;
  readonly dividaAtiva: boolean;
  /** Positive for money that enters the line, and for what was forgiven. */
  readonly valor: Centavos;
  /** Up to `MINIMO_DE_PAGANTES` of them. */
  readonly pagantes: readonly string[];
}

/** A condition on `dia_contabil`. */
export type Dias = Sql;

const LUGARES = Object.entries(LUGAR_DO_MOVIMENTO).filter(([, lugar]) => lugar !== null);

/** Reversed or applied again, money keeps the phase in which it first met the debt, so it leaves the line that it entered. */
const FASE = sql`
  case when not exists (select from mudanca_de_fase where debito_id = m.debito_id) then m.fase else (
    select (array_agg(o.fase order by o.dia_contabil, o.id))[1] from movimento o
    where o.debito_id = m.debito_id and o.tipo = m.tipo
      and (o.id in (m.id, m.estorno_de) or (m.tipo = 'pagamento' and o.pagamento_id = m.pagamento_id))) end`;

const SALDO_DO_ATO = sql`sum(valor) over (partition by dia_contabil, ato_id, pagamento_id, tipo)`;

const movimentosDe = (dias: Dias) => sql`
  select m.*, case when tipo <> 'pagamento' or ${SALDO_DO_ATO} < 0 then lugar
    when ${SALDO_DO_ATO} > 0 then 'estorno' else 'reclassificacao' end as operacao
  from movimento m
  join unnest(${LUGARES.map(([tipo]) => tipo)}::text[], ${LUGARES.map(([, lugar]) => lugar)}::text[]) l (tipo, lugar) using (tipo)
  where ${dias}`;

/** A report that repeats another still brings its fee. */
const tarifasDe = (dias: Dias) => sql`
  select dia_contabil as dia, convenio_id, creditado_em, tarifa from pagamento where tarifa <> 0 and ${dias}
  union all
  select dia_contabil, convenio_id, null, tarifas_avulsas from retorno where tarifas_avulsas <> 0 and ${dias}`;

/** Selects `Soma`. */
export const somasDoRazao = (dias: Dias): Sql => sql`
  select m.dia_contabil as dia, m.operacao, case when m.tipo = 'pagamento' then p.convenio_id end as convenio_id,
    case when m.conta in ('debito', 'receita') then 'receita' when m.titular_id is null then m.conta else 'credito' end as destino,
    case when m.conta in ('debito', 'receita') then m.receita end as receita, m.componente,
    coalesce(${FASE} <> 'exercicio', false) as divida_ativa, -sum(m.valor)::bigint as valor,
    coalesce(to_json((array_agg(distinct coalesce(g.contribuinte_id, g.origem_id, p.id))
      filter (where p.id is not null and m.estorno_de is null))[1:${MINIMO_DE_PAGANTES}::int]), '[]') as pagantes
  from (${movimentosDe(dias)}) m left join pagamento p on p.id = m.pagamento_id left join guia g on g.id = p.guia_id
  group by 1, 2, 3, 4, 5, 6, 7 having sum(m.valor) <> 0
  union all
  select dia, 'tarifa', convenio_id, 'tarifa', null, null, false, -sum(tarifa)::bigint, '[]'
  from (${tarifasDe(dias)}) t group by dia, convenio_id having sum(tarifa) <> 0`;

export interface SomaDoBanco {
  readonly dia: Data;
  readonly convenioId: string | null;
  /** The day on which the bank says it credits; null where it does not say, and for reversals. */
  readonly em: Data | null;
  readonly bruto: Centavos;
  readonly estornos: Centavos;
  readonly tarifas: Centavos;
  readonly duvidosos: Centavos;
  readonly repetidos: Centavos;
}

/** Selects `SomaDoBanco`. */
export const somasDosBancos = (dias: Dias): Sql => sql`
  select dia, convenio_id, em, sum(bruto)::bigint as bruto, sum(estornos)::bigint as estornos, sum(tarifas)::bigint as tarifas,
    sum(duvidosos)::bigint as duvidosos, sum(repetidos)::bigint as repetidos
  from (
    select m.dia, p.convenio_id, case when entrou > 0 then p.creditado_em end, greatest(entrou, 0), greatest(-entrou, 0), 0, 0, 0
    from (select dia_contabil as dia, pagamento_id, -sum(valor) as entrou from movimento where tipo = 'pagamento' and ${dias}
          group by dia_contabil, pagamento_id, ato_id) m
    join pagamento p on p.id = m.pagamento_id
    union all
    select dia, convenio_id, creditado_em, 0, 0, tarifa, 0, 0 from (${tarifasDe(dias)}) t
    union all
    select dia_contabil, convenio_id, null, 0, 0, 0, valor * (par = 'duvidoso')::int, valor * (par = 'confirmado')::int
    from pagamento where par is not null and estorno_id is null and ${dias}
  ) partes (dia, convenio_id, em, bruto, estornos, tarifas, duvidosos, repetidos)
  group by dia, convenio_id, em order by dia, convenio_id, em`;

// What autos de infração brought to the ledger, read from its movimentos by accounting day.
import { Int } from 'type-graphql';
import type { Centavos, Mes } from '../../../kernel/index.js';
import { DinheiroScalar, field, MesScalar, output, sql, type Sql, type Tx } from '../../../platform/index.js';
import { VER_DEBITOS } from '../../debitos/index.js';
import { deProcessoLegivel } from '../../processos/index.js';
import type { Periodo } from './periodo.js';

@output(
  'Os autos de um mês. Saldo = o do mês anterior + lançado + acréscimos − cancelado por decisão − outras baixas − arrecadado.',
  VER_DEBITOS,
)
export class AutosDoMes {
  @field(() => MesScalar, 'O mês, ou a parte dele que está no período.')
  mes!: Mes;

  @field(() => Int, 'Quantos foram lavrados, sem os que vieram a ser cancelados.')
  autos!: number;

  @field(() => DinheiroScalar, 'O tributo e as multas constituídos pela ciência.')
  lancado!: Centavos;

  @field(() => DinheiroScalar, 'A correção, os juros e os outros encargos fixados por pagamentos.')
  acrescimos!: Centavos;

  @field(() => DinheiroScalar, 'O que decisões definitivas do contencioso tiraram.')
  canceladoPorDecisao!: Centavos;

  @field(() => DinheiroScalar, 'Reduções, cancelamentos de ofício, remissões, prescrições e compensações.')
  outrasBaixas!: Centavos;

  @field(() => DinheiroScalar, 'O dinheiro aplicado a eles, com os acréscimos, menos os estornos.')
  arrecadado!: Centavos;

  @field(() => DinheiroScalar, 'O principal em aberto ao fim, de autos de qualquer época.')
  saldo!: Centavos;
}

/** A partial relief cancels a lançamento and assesses the rest again, so only the difference is a cancellation. */
const COLUNA = sql`case
  when m.tipo = 'pagamento' then 'arrecadado'
  when m.tipo = 'encargo' then 'acrescimos'
  when m.tipo = 'lancamento' and l.substitui_id is null then 'lancado'
  when m.tipo in ('lancamento', 'cancelamento', 'extincao')
    and exists (select from objeto_impugnado o where o.origem_id = i.id and o.encerramento_id = m.ato_id) then 'decisao'
  else 'outra' end`;

export function somarAutos(tx: Tx, { de, ate }: Periodo): Promise<AutosDoMes[]> {
  const soma = (condicao: Sql) => sql`coalesce(sum(r.valor) filter (where ${condicao}), 0)::bigint`;
  const da = (coluna: string) => soma(sql`r.coluna = ${coluna} and r.dia >= p.inicio`);
  return tx.query(sql`
    with legivel as materialized (select a.* from auto_infracao a where ${deProcessoLegivel(tx, sql`a.processo_id`)}),
    razao as (
      select m.dia_contabil as dia, ${COLUNA} as coluna, sum(m.valor) as valor
      from legivel a join item_do_auto i on i.auto_id = a.id join debito d on d.origem_id = i.id
      join lancamento l on l.id = d.lancamento_id join movimento m on m.debito_id = d.id
      group by 1, 2),
    periodo as (
      select to_char(mes, 'YYYY-MM') as mes, greatest(mes::date, ${de}::date) as inicio,
        least((mes + interval '1 month')::date - 1, ${ate}::date) as fim
      from generate_series(date_trunc('month', ${de}::timestamp), ${ate}::timestamp, interval '1 month') mes)
    select p.mes, (select count(*)::int from legivel where cancelado_em is null and lavrado_em between p.inicio and p.fim) as autos,
      ${da('lancado')} as lancado, ${da('acrescimos')} as acrescimos, -${da('decisao')} as cancelado_por_decisao,
      -${da('outra')} as outras_baixas, -${da('arrecadado')} as arrecadado, ${soma(sql`true`)} as saldo
    from periodo p left join razao r on r.dia <= p.fim group by p.mes, p.inicio, p.fim order by p.mes`);
}

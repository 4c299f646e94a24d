import { enumOf, input, optional, sql, when, type Sql, type Tx } from '../../platform/index.js';
import type { Centavos, Mes } from '../../kernel/index.js';
import { primeiroDiaDe, sublimiteDoSimples, ultimoDiaDe, type Regime } from '../../legislacao/index.js';
import { estaSuspenso } from '../debitos/index.js';
import { comOTexto, RegimeEnum } from '../empresas/index.js';
import { regrasDe } from '../parametros/index.js';
import { POR_APURAR } from './apuracao.js';
import { SituacaoDaDeclaracaoEnum, type SituacaoDaDeclaracao } from './declaracao.js';
import { porMes } from './mes.js';
import { movimentosDoMes, temMovimento } from './totais.js';

const PENDENCIAS = {
  nao_declarou: 'Não tem notas, e não declarou que não teve movimento.',
  nao_encerrou: 'Tem notas ou paga por estimativa, e o mês está aberto ou reaberto.',
  nao_pagou: 'Tem ISS por pagar, lançado ou não, que não está suspenso.',
};
const PendenciaEnum = enumOf('PendenciaDoMes', 'O que uma empresa deixou de fazer em um mês.', PENDENCIAS);

@input('Que empresas listar.')
export class FiltroDoMes {
  @optional(() => String, 'A inscrição, o CPF ou CNPJ, ou palavras do nome.')
  busca?: string | null;

  @optional(() => PendenciaEnum, 'As que deixaram de fazer isto.')
  pendencia?: keyof typeof PENDENCIAS | null;

  @optional(() => SituacaoDaDeclaracaoEnum, 'Aquelas cujo mês está assim.')
  situacao?: SituacaoDaDeclaracao | null;

  @optional(() => RegimeEnum, 'As que terminaram o mês neste regime.')
  regime?: Regime | null;

  @optional(() => Boolean, 'Se verdadeiro, só as do Simples que passaram do sublimite, pelo cadastro ou pela receita.')
  acimaDoSublimite?: boolean | null;
}

/** As the rate of a note reads it: the larger of each month's declared revenue and notes, and a young company's average. */
function receitaEmDozeMeses(empresa: Sql, mes: Sql): Sql {
  const dia = sql`(${mes} || '-01')::date`;
  const desde = sql`greatest(date_trunc('month', ${empresa}.abertura::timestamp), ${dia} - interval '12 months')`;
  const meses = sql`(extract(year from age(${dia}::timestamp, ${desde})) * 12 + extract(month from age(${dia}::timestamp, ${desde})))`;
  const doPeriodo = sql`r.empresa_id = ${empresa}.id and r.mes >= to_char(${desde}, 'YYYY-MM') and r.mes < ${mes}`;
  return sql`(
    select coalesce(round(sum(receita) * 12 / greatest(${meses}, 1)), 0)::bigint from (
      select max(receita) as receita from (
        select r.mes, r.receita from faturamento r where ${doPeriodo}
        union all select r.mes, sum(r.valor_servicos) from nfse r where ${doPeriodo} and r.cancelamento_id is null group by r.mes
      ) fontes group by mes) mensal)`;
}

export const receitaPorMes = porMes<{ receita: Centavos }>(
  sql`select ${receitaEmDozeMeses(sql`e`, sql`m.mes`)} as receita from empresa e where e.id = m.empresa_id`,
);

/** The conditions on the empresas `t`. A month concerns those that must declare it, and any other that has something in it. */
export async function empresasDoMes(tx: Tx, qual: Mes, filtro: FiltroDoMes | null | undefined) {
  const [id, mes, inicio, fim] = [sql`t.id`, sql`${qual}::text`, primeiroDiaDe(qual), ultimoDiaDe(qual)];
  const enquadramento = (coluna: Sql) =>
    sql`(select ${coluna} from enquadramento where empresa_id = t.id and inicio <= ${fim} order by inicio desc limit 1)`;
  const regime = sql`coalesce(${enquadramento(sql`regime`)}, 'normal')`;
  const situacao = sql`coalesce((select situacao from declaracao where empresa_id = t.id and mes = ${mes}), 'aberta')`;
  const porApurar = sql`exists (
    select from nfse n where n.devedora_id = t.id and n.mes = ${mes} and n.recolhimento <> 'suspenso' and ${POR_APURAR})`;
  const estimativaPorApurar = sql`(${regime} = 'estimativa' and ${situacao} = 'aberta'
    and not exists (select from apuracao where empresa_id = t.id and mes = ${mes} and especie = 'estimativa'))`;
  const temOQueEncerrar = sql`(${temMovimento(id, mes)} or ${regime} = 'estimativa')`;
  const pendencias = {
    nao_declarou: sql`${situacao} = 'aberta' and not ${temOQueEncerrar}`,
    nao_encerrou: sql`case ${situacao} when 'aberta' then ${temOQueEncerrar} when 'reaberta' then true else false end`,
    nao_pagou: sql`${porApurar} or ${estimativaPorApurar} or (
      select coalesce(sum(v.valor), 0) > 0 from ${movimentosDoMes(id, mes)} and not ${estaSuspenso(sql`d.id`, tx.hoje)})`,
  };
  const sublimite = filtro?.acimaDoSublimite ? (await regrasDe(tx)).valor(sublimiteDoSimples, fim).emCentavos() : null;
  return [
    sql`(t.tipo in ('empresa', 'autonomo') and t.situacao in ('ativa', 'baixada') and t.abertura <= ${fim}
        and coalesce(t.encerramento, ${inicio}) >= ${inicio} and ${regime} not in ('mei', 'fixo'))
      or ${situacao} <> 'aberta' or ${temMovimento(id, mes)}`,
    when(filtro?.busca, comOTexto),
    when(filtro?.pendencia, (pendencia) => pendencias[pendencia]),
    when(filtro?.situacao, (pedida) => sql`${situacao} = ${pedida}`),
    when(filtro?.regime, (pedido) => sql`${regime} = ${pedido}`),
    when(
      sublimite,
      (limite) => sql`case when ${regime} = 'simples'
      then coalesce(${enquadramento(sql`acima_do_sublimite`)}, false) or ${receitaEmDozeMeses(sql`t`, mes)} > ${limite} else false end`,
    ),
  ];
}

import { sql, type Invariant } from '../../platform/index.js';
import { BAIXAS, chavesDe, SITUACOES } from './itens.js';
import { noSaldoDe } from './ler-inscritos.js';

const EM_ESTOQUE = sql`item = any(${chavesDe(SITUACOES)})`;
const EH_BAIXA = sql`item = any(${chavesDe(BAIXAS)})`;
const ULTIMO_FECHADO = sql`(select mes, dia from mes_do_estoque where fechado order by mes desc limit 1) f`;

export const invariantes: Invariant[] = [
  {
    codigo: 'estoque-concilia-o-principal',
    regra:
      'Em cada mês e receita, o principal anterior, mais o inscrito, menos o pago e o cancelado, é o do saldo final.',
    violations: sql`
      select distinct mes as id from (
        select mes, natureza, receita, exercicio, case when item = 'inscrito' then principal else -principal end as valor
        from linha_do_estoque
        union all
        select to_char(to_date(mes, 'YYYY-MM') + interval '1 month', 'YYYY-MM'), natureza, receita, exercicio, principal
        from linha_do_estoque where ${EM_ESTOQUE} and mes < (select max(mes) from mes_do_estoque)) lados
      group by mes, natureza, receita, exercicio having sum(valor) <> 0`,
  },
  {
    codigo: 'estoque-igual-ao-razao',
    regra: 'O principal do último mês fechado é o que o razão tinha, ao fim dele, nos débitos inscritos.',
    violations: sql`
      select distinct mes as id from (
        select f.mes, receita, principal as valor from ${ULTIMO_FECHADO} join linha_do_estoque using (mes) where ${EM_ESTOQUE}
        union all
        select f.mes, m.receita, -m.valor from ${ULTIMO_FECHADO}
        join inscricao_em_divida i on i.inscrita_em <= f.dia and (i.estornada_em is null or i.estornada_em > f.dia)
        join debito_inscrito x on x.inscricao_id = i.id
        join movimento m on m.debito_id = x.debito_id and m.componente = 'principal' and ${noSaldoDe(sql`f.dia`)}) lados
      group by mes, receita having sum(valor) <> 0`,
  },
  {
    codigo: 'baixas-somam-o-demonstrativo',
    regra: 'Em cada mês, a lista das baixas da dívida ativa soma o pago e o cancelado do demonstrativo.',
    violations: sql`
      select distinct mes as id from (
        select mes, item, principal + acrescimos as valor from linha_do_estoque where ${EH_BAIXA}
        union all
        select to_char(dia, 'YYYY-MM'), tipo, -principal - acrescimos from baixa_da_divida) lados
      group by mes, item having sum(valor) <> 0`,
  },
];

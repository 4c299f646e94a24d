import { sql, type Invariant } from '../../platform/index.js';
import { CONTA_NO_RAZAO } from './pagamento.js';

export const invariantes: Invariant[] = [
  {
    codigo: 'pagamento-inteiro',
    regra:
      'Um pagamento é igual a aplicado + crédito + não identificado; estornado ou repetido, nada dele fica no razão.',
    violations: sql`
        select t.id from pagamento t left join movimento m on m.pagamento_id = t.id and m.tipo = 'pagamento'
        group by t.tenant_id, t.id
        having coalesce(-sum(m.valor), 0) <> case when ${CONTA_NO_RAZAO} then t.valor else 0 end`,
  },
  {
    codigo: 'par-um-a-um',
    regra: 'O mesmo dinheiro tem no máximo um informe de cada origem, e um deles não repete ninguém.',
    violations: sql`
        select o.id from pagamento t join pagamento p on p.id = t.par_id
          join pagamento o on o.id = case when p.par = 'confirmado' then p.par_id else p.id end
        where t.par = 'confirmado' group by o.id, o.origem, o.par
        having o.par = 'confirmado' or bool_or(t.origem = o.origem) or count(distinct t.origem) < count(*)`,
  },
  {
    codigo: 'dinheiro-tem-pagamento',
    regra: 'Todo dinheiro no razão vem de um pagamento.',
    violations: sql`select id from movimento where tipo = 'pagamento' and pagamento_id is null`,
  },
  {
    codigo: 'retorno-inteiro',
    regra: 'Todos os pagamentos de um retorno foram baixados, a menos que a baixa esteja em curso.',
    violations: sql`
        select r.id from retorno r left join pagamento p on p.retorno_id = r.id
        where not exists (select from tarefa t where t.ato_id = r.ato_id and t.estado in ('PENDENTE', 'EXECUTANDO'))
        group by r.id, r.quantidade, r.total
        having (r.quantidade, r.total) <> (count(p.id), coalesce(sum(p.valor), 0))`,
  },
  {
    codigo: 'uso-igual-ao-razao',
    regra:
      'Uma restituição tirou da conta o seu valor. Uma compensação tirou no máximo o seu, e pôs tudo em débitos. Desfeitas, nada tiram.',
    violations: sql`
      select coalesce(u.id, m.uso_id) as id from uso_de_credito u full join (
        select uso_id, sum(valor) filter (where debito_id is null) as tirou, sum(valor) as soma
        from movimento where tipo in ('compensacao', 'restituicao') group by uso_id
      ) m on m.uso_id = u.id
      where u.id is null or not case
        when u.desfeito then coalesce(m.tirou, 0) = 0 and coalesce(m.soma, 0) = 0
        when u.tipo = 'restituicao' then m.tirou is not distinct from u.valor
        else coalesce(m.tirou, 0) between 0 and u.valor and coalesce(m.soma, 0) = 0 end`,
  },
  {
    codigo: 'credito-usado-uma-vez',
    regra:
      'Um pagamento só fica a descoberto pelo que se restituiu além do que ele vale, e então não paga débito algum.',
    violations: sql`
      select t.id from pagamento t join (
        select pagamento_id, sum(greatest(soma, 0)) as descoberto, sum(restituido) as restituido from (
          select pagamento_id, sum(valor) as soma, coalesce(sum(valor) filter (where tipo = 'restituicao'), 0) as restituido
          from movimento where receita is null group by pagamento_id, conta, titular_id
        ) contas group by pagamento_id
      ) m on m.pagamento_id = t.id
      where m.descoberto <> greatest(m.restituido - case when ${CONTA_NO_RAZAO} then t.valor else 0 end, 0)`,
  },
  {
    codigo: 'uso-tem-ajuste',
    regra: 'Toda compensação e restituição soma o valor do seu ajuste, e só vale enquanto ele está efetivado.',
    violations: sql`
      select u.ajuste_id as id from uso_de_credito u left join ajuste a on a.id = u.ajuste_id
      group by u.ajuste_id, a.valor
      having a.valor is distinct from sum(u.valor)
        or bool_or(a.estado <> case when u.desfeito then 'desfeito' else 'efetivado' end)`,
  },
];

import { sql, type Invariant } from '../../platform/index.js';

export const invariantes: Invariant[] = [
  {
    codigo: 'debito-igual-ao-lancado',
    regra: 'Os movimentos de lançamento de um débito somam o seu valor.',
    violations: sql`
      select d.id from debito d left join movimento m on m.debito_id = d.id and m.tipo = 'lancamento'
      group by d.id, d.valor having d.valor <> coalesce(sum(m.valor), 0)`,
  },
  {
    codigo: 'saldo-nunca-negativo',
    regra: 'Nenhuma receita de um débito recebe mais do que o seu principal.',
    violations: sql`
      select distinct debito_id as id from movimento where conta = 'debito' and componente = 'principal'
      group by debito_id, receita having sum(valor) < 0`,
  },
  {
    codigo: 'acrescimo-fixado-e-baixado',
    regra: 'Todo acréscimo ou desconto fixado em um débito foi pago ou perdoado, e nenhum foi pago sem ser fixado.',
    violations: sql`
      select distinct debito_id as id from movimento where conta = 'debito' and componente <> 'principal'
      group by debito_id, receita, componente having sum(valor) <> 0`,
  },
  {
    codigo: 'dispensa-dentro-do-teto',
    regra: 'Uma remissão ou extinção nunca tira mais do que foi concedido, e só tira menos se o débito não tem mais.',
    violations: sql`
      select distinct debito_id as id from (
        select debito_id, receita, tipo, 0 as teto, -valor as tirado from movimento where tipo in ('remissao', 'extincao')
        union all
        select debito_id, key, tipo, value::bigint, 0 from concessao, jsonb_each_text(tetos) where revogada_em is null
      ) x group by debito_id, receita, tipo
      having sum(tirado) > sum(teto) or (sum(tirado) < sum(teto)
        and (select sum(valor) from movimento m where (m.debito_id, m.receita) = (x.debito_id, x.receita)) > 0)`,
  },
  {
    codigo: 'anistia-foi-concedida',
    regra: 'Só há multa anistiada em um débito que tem uma anistia em vigor.',
    violations: sql`
      select debito_id as id from movimento where tipo = 'anistia' group by debito_id having sum(valor) <> 0
      except select debito_id from concessao where tipo = 'anistia' and revogada_em is null`,
  },
  {
    codigo: 'credito-nunca-devedor',
    regra:
      'De um crédito, ou do dinheiro não identificado, nunca sai mais do que entrou, salvo o que já fora restituído.',
    violations: sql`
      select pagamento_id as id from movimento where conta <> 'debito' and tipo <> 'restituicao'
      group by pagamento_id, conta, titular_id having sum(valor) > 0`,
  },
  {
    codigo: 'estorno-espelha-o-movimento',
    regra: 'Um estorno é o oposto exato do movimento que desfaz.',
    violations: sql`
      select e.id from movimento e left join movimento m on m.id = e.estorno_de
      where e.estorno_de is not null
        and (e.conta, e.debito_id, e.titular_id, e.tipo, e.receita, e.componente, e.pagamento_id, -e.valor)
          is distinct from (m.conta, m.debito_id, m.titular_id, m.tipo, m.receita, m.componente, m.pagamento_id, m.valor)`,
  },
  {
    codigo: 'movimento-tem-autor',
    regra: 'Todo movimento pertence a um ato registrado.',
    violations: sql`select ato_id as id from movimento except select id from ato`,
  },
  {
    codigo: 'dia-fechado-nao-muda',
    regra: 'O razão de um dia fechado continua como estava no fechamento.',
    violations: sql`
      select f.dia as id from fechamento f
      left join (select dia_contabil, count(*) as n, sum(valor) as soma from movimento group by dia_contabil) m
        on m.dia_contabil <= f.dia
      group by f.dia, f.movimentos, f.saldo
      having (f.movimentos, f.saldo) <> (coalesce(sum(m.n), 0), coalesce(sum(m.soma), 0))`,
  },
];

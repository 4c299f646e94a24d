import { gapless, sql, type Invariant } from '../../platform/index.js';

const dasLinhas = (coluna: 3 | 4) =>
  sql`(select sum((linha ->> ${coluna}::int)::bigint) from json_array_elements(p.linhas) linha)`;

export const invariantes: Invariant[] = [
  {
    codigo: 'parcelamento-igual-as-prestacoes',
    regra:
      'As prestações de um parcelamento somam a sua dívida, o seu desconto e os seus juros, e cada uma as suas linhas.',
    violations: sql`
      select t.id from parcelamento t
      left join (select p.*, ${dasLinhas(3)} as valor, ${dasLinhas(4)} as abatimento from prestacao p) p on p.parcelamento_id = t.id
      group by t.id, t.consolidado, t.desconto, t.juros
      having (t.consolidado - t.desconto, t.desconto, t.juros) is distinct from (sum(p.amortizacao), sum(p.abatimento), sum(p.juros))
        or bool_or(p.amortizacao is distinct from p.valor)`,
  },
  {
    codigo: 'prestacao-paga-uma-vez',
    regra: 'Uma prestação nunca recebe mais do que a sua parte dos débitos.',
    violations: sql`
      select m.prestacao_id as id from movimento m left join prestacao p on p.id = m.prestacao_id
      where m.prestacao_id is not null and m.tipo not in ('encargo', 'abatimento') group by m.prestacao_id, p.amortizacao
      having -sum(m.valor) not between 0 and coalesce(p.amortizacao, -1)`,
  },
  {
    codigo: 'desconto-dentro-do-acordo',
    regra: 'Só se abate o desconto de uma prestação, e nunca mais do que foi acordado.',
    violations: sql`
      select coalesce(m.prestacao_id, m.debito_id) as id from (
        select prestacao_id, min(debito_id::text)::uuid as debito_id, -sum(valor) as abatido from movimento
        where tipo = 'abatimento' group by prestacao_id
      ) m left join prestacao p on p.id = m.prestacao_id where m.abatido not between 0 and coalesce(${dasLinhas(4)}, 0)`,
  },
  {
    codigo: 'parcelamento-prende-os-debitos',
    regra: 'Um parcelamento bloqueia todos os seus débitos enquanto vale, e nenhum depois que acaba.',
    violations: sql`
      select distinct t.id from parcelamento t join debito_parcelado d on d.parcelamento_id = t.id
      where (t.quitado_em is null and t.rescindido_em is null) <> exists (
          select from bloqueio b where b.vinculo_id = t.id and b.debito_id = d.debito_id and b.levantado_em is null)
        or (t.quitado_em is null and t.rescindido_em is null) <> (t.proximo_vencimento is not null)`,
  },
  {
    codigo: 'debito-em-um-so-parcelamento',
    regra: 'Um débito nunca está em dois parcelamentos em vigor.',
    violations: sql`
      select d.debito_id as id from debito_parcelado d join parcelamento t on t.id = d.parcelamento_id
      where t.quitado_em is null and t.rescindido_em is null group by d.debito_id having count(*) > 1`,
  },
  gapless(
    'parcelamentos-sem-lacuna',
    'Os números dos parcelamentos de cada ano não têm lacuna nem repetição.',
    sql`select 'parcelamento:' || ano as sequencia, numero from parcelamento`,
  ),
];

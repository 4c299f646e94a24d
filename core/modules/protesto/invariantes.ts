import { gapless, sql, type Invariant } from '../../platform/index.js';
import { NO_CARTORIO, SEQUENCIA_DOS_PROTESTOS } from './protesto.js';
import { SEQUENCIA_DOS_LOTES } from './remessa/lote.js';

export const invariantes: Invariant[] = [
  gapless(
    'protestos-sem-lacuna',
    'Os números dos títulos e dos lotes de protesto não têm lacuna nem repetição.',
    sql`select ${SEQUENCIA_DOS_PROTESTOS}::text as sequencia, numero from protesto
        union all select ${SEQUENCIA_DOS_LOTES}::text, numero from lote_de_protesto`,
  ),
  {
    codigo: 'titulo-igual-as-linhas',
    regra: 'Um título enviado a protesto vale a soma das suas linhas.',
    violations: sql`
      select p.id from protesto p left join (
        select protesto_id, sum((linha ->> 2)::bigint) as valor from debito_protestado, json_array_elements(linhas) linha group by 1
      ) x on x.protesto_id = p.id where p.enviado_em is not null and p.valor is distinct from x.valor`,
  },
  {
    codigo: 'remessa-igual-aos-titulos',
    regra: 'A quantidade e o total de uma remessa a protesto são os dos seus títulos.',
    violations: sql`
      select a.id from arquivo_da_cra a left join protesto p on p.remessa_id = a.id where a.tipo = 'remessa'
      group by a.id, a.titulos, a.total having (a.titulos, a.total) is distinct from (count(p.id), sum(p.valor))`,
  },
  {
    codigo: 'bloqueado-enquanto-no-cartorio',
    regra: 'Os débitos de um título ficam bloqueados enquanto ele está no cartório, e só então.',
    violations: sql`
      select distinct p.id from protesto p join debito_protestado x on x.protesto_id = p.id
      where (p.situacao = any(${NO_CARTORIO})) <> exists (
        select from bloqueio b where b.debito_id = x.debito_id and b.vinculo_id = p.id and b.levantado_em is null)`,
  },
  {
    codigo: 'pago-no-cartorio-tem-dinheiro',
    regra: 'Um título pago no cartório tem o seu pagamento, que não é de nenhum outro.',
    violations: sql`
      select id from (select *, count(pagamento_id) over (partition by pagamento_id) as vezes from protesto) p
      where vezes > 1 or (situacao = 'pago' and pagamento_id is null)`,
  },
  {
    codigo: 'protesto-tem-marco',
    regra: 'Um protesto lavrado, e só ele, conta para a prescrição dos seus débitos, no dia em que foi lavrado.',
    violations: sql`
      select distinct p.id from protesto p join debito_protestado x on x.protesto_id = p.id
      where case when not p.anulado then p.protestado_em end is distinct from (
        select max(dia) from marco_da_prescricao m
        where m.debito_id = x.debito_id and m.vinculo_id = p.id and m.anulacao_id is null)`,
  },
];

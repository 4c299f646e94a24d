import { gapless, sql, type Invariant } from '../../platform/index.js';
import { SEQUENCIA_DOS_AJUSTES } from './ajuste.js';
import { autorDoAto, mesmaPessoa } from './autoria.js';

export const invariantes: Invariant[] = [
  gapless(
    'ajustes-sem-lacuna',
    'Os números dos ajustes não têm lacuna nem repetição.',
    sql`select ${SEQUENCIA_DOS_AJUSTES}::text as sequencia, numero from ajuste`,
  ),
  {
    codigo: 'ajuste-aprovado-por-outro',
    regra: 'Um ajuste acima do limite só foi efetivado com a aprovação de uma segunda pessoa.',
    violations: sql`
      select t.id from ajuste t where t.exige_aprovacao and t.estado in ('efetivado', 'desfeito')
        and (t.decisao_id is null or ${mesmaPessoa(autorDoAto(sql`t.ato_id`), autorDoAto(sql`t.decisao_id`))})`,
  },
  {
    codigo: 'concessao-segue-o-ajuste',
    regra: 'Uma concessão vale enquanto o seu ajuste está efetivado, e só é revogada se ele foi desfeito.',
    violations: sql`
      select c.id from concessao c left join ajuste a on a.id = c.ajuste_id
      where c.ajuste_id is not null and a.estado is distinct from case when c.revogada_em is null then 'efetivado' else 'desfeito' end`,
  },
  {
    codigo: 'ajuste-desfeito-uma-vez',
    regra: 'Um ajuste desfeito tem exatamente um desfazimento efetivado, e os outros, nenhum.',
    violations: sql`
      select t.id from ajuste t left join ajuste d on d.desfaz_id = t.id and d.estado = 'efetivado'
      group by t.id, t.estado having count(d.id) <> (t.estado = 'desfeito')::int`,
  },
];

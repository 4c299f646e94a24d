import { gapless, sql, type Invariant } from '../../platform/index.js';
import { sequenciaDasOrdens } from './ordens/ordem.js';

export const invariantes: readonly Invariant[] = [
  gapless(
    'ordens-sem-lacuna',
    'Os números das ordens de serviço de cada ano não têm lacuna nem repetição.',
    sql`select ${sequenciaDasOrdens('')}::text || ano as sequencia, numero from ordem_servico`,
  ),
  {
    codigo: 'item-igual-a-planilha',
    regra: 'Um item de auto em vigor que veio da planilha exige o mesmo tributo que as suas linhas.',
    violations: sql`
      select i.id from linha_da_planilha l, jsonb_array_elements(l.autuacoes) x
      join item_do_auto i on i.id = (x ->> 'itemId')::uuid join auto_infracao a on a.id = i.auto_id
      where a.cancelado_em is null group by i.tenant_id, i.id
      having sum((x ->> 'valor')::bigint) is distinct from (select sum((p ->> 'valor')::bigint) from jsonb_array_elements(i.parcelas) p)`,
  },
];

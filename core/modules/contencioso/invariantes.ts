import { sql, type Invariant } from '../../platform/index.js';
import { DO_OBJETO } from './impugnacao.js';
import { IMPUGNACAO } from './suspensao.js';

const SUSPENSOS = sql`objeto_impugnado o join impugnacao i on i.id = o.impugnacao_id and i.tempestiva and o.encerrado_em is null`;

export const invariantes: Invariant[] = [
  {
    codigo: 'impugnado-esta-suspenso',
    regra: 'Todo débito que uma impugnação tempestiva ainda discute está suspenso por ela.',
    violations: sql`
      select d.id from ${SUSPENSOS} join lancamento l on ${DO_OBJETO} and l.cancelamento_id is null
      join debito d on d.lancamento_id = l.id
      where not exists (select from bloqueio b where b.debito_id = d.id and b.vinculo_id = o.id and b.levantado_em is null)`,
  },
  {
    codigo: 'suspensao-tem-impugnacao',
    regra: 'Uma impugnação só suspende o que discute, enquanto o discute, e se é tempestiva.',
    violations: sql`
      select b.id from bloqueio b join debito d on d.id = b.debito_id join lancamento l on l.id = d.lancamento_id
      where b.causa = ${IMPUGNACAO} and b.vinculo_id is not null and b.levantado_em is null
        and not exists (select from ${SUSPENSOS} where o.id = b.vinculo_id and ${DO_OBJETO})`,
  },
  {
    codigo: 'impugnacao-acaba-com-o-processo',
    regra: 'O processo de uma impugnação está concluído se, e só se, nada nela segue em discussão.',
    violations: sql`
      select i.id from impugnacao i join processo p on p.id = i.processo_id
      where (p.concluido_em is null) <> exists (
        select from objeto_impugnado where impugnacao_id = i.id and encerrado_em is null)`,
  },
];

import type pg from 'pg';
import { runSql } from './pool.js';
import { sql } from './sql.js';

/** Reads the catalogue for tables through which one town could reach another's rows. */
export function tablesOutsideIsolation(
  connection: pg.Pool | pg.ClientBase,
): Promise<{ name: string; problem: string }[]> {
  return runSql(
    connection,
    sql`
    select name, problem from (
      select c.relname::text as name, case
        when not (c.relrowsecurity and c.relforcerowsecurity)
          or not exists (select from pg_policy p where p.polrelid = c.oid and p.polname = 'isolamento')
          then format('está fora da segurança por linha. Dê-lhe a coluna "tenant_id uuid" e rode "call isolar(%L)"', c.relname)
        when exists (select from pg_policy p where p.polrelid = c.oid and p.polpermissive and p.polroles <> array[c.relowner]
                     and pg_get_expr(p.polqual, c.oid) is distinct from '(tenant_id = ( SELECT tenant_atual() AS tenant_atual))')
          then 'tem uma política que amplia o acesso além do município'
        when exists (select from pg_constraint k where k.conrelid = c.oid and k.contype = 'f' and a.attnum <> all(k.conkey))
          then 'tem uma chave estrangeira sem a coluna tenant_id'
        when c.relname <> 'tenant' and exists (
            select from pg_index i where i.indrelid = c.oid and i.indisunique and a.attnum <> all(i.indkey))
          then 'tem uma chave única sem a coluna tenant_id'
        end as problem
      from pg_class c left join pg_attribute a on a.attrelid = c.oid and a.attname = 'tenant_id'
      where c.relnamespace = 'public'::regnamespace and c.relkind in ('r', 'p', 'm', 'f') and c.relname <> 'migracao'
    ) tables where problem is not null order by name`,
  );
}

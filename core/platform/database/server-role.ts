import pg from 'pg';
import { Recusa } from '../../kernel/index.js';
import { runSql } from './pool.js';
import { sql } from './sql.js';

function privilegedRole(role: string): Recusa {
  return new Recusa(
    'CONFIGURACAO_INVALIDA',
    `O usuário "${role}" de DATABASE_URL é superusuário, dono das tabelas ou ignora a segurança por linha, e por ele um ` +
      'município veria os dados de outro. Ponha esse endereço em DATABASE_OWNER_URL e, em DATABASE_URL, um usuário ' +
      'sem privilégios: "erario migrate" cria esse usuário, se ele não existir.',
  );
}

/** Refuses to work through a role that row-level security would not hold. */
export async function checkServerRole(connection: pg.Pool | pg.ClientBase): Promise<void> {
  const [role] = await runSql<{ name: string; privileged: boolean }>(
    connection,
    sql`
    select current_user::text as name,
      exists (select from pg_roles r where pg_has_role(r.oid, 'member') and (r.rolsuper or r.rolbypassrls or r.oid in (
        select relowner from pg_class where relnamespace = 'public'::regnamespace))) as privileged`,
  );
  if (role?.privileged) throw privilegedRole(role.name);
}

/** Gives the server's role what it needs and no more, creating it if it is missing. Runs as the owner. */
export async function grantToServerRole(owner: pg.ClientBase, serverUrl: string): Promise<void> {
  const { user = '', password = '' } = new pg.Client({ connectionString: serverUrl });
  const role = pg.escapeIdentifier(user);
  const [known] = await runSql<{ isOwner: boolean }>(
    owner,
    sql`select rolname = current_user as is_owner from pg_roles where rolname = ${user}`,
  );
  if (known?.isOwner) throw privilegedRole(user);
  if (!known) {
    await owner.query(`create role ${role} login password ${pg.escapeLiteral(password)}`).catch(() => {
      const message = `O usuário "${user}" de DATABASE_URL não existe, e o de DATABASE_OWNER_URL não pode criá-lo. Crie-o antes.`;
      throw new Recusa('CONFIGURACAO_INVALIDA', message);
    });
  }

  const tables = await runSql<{ name: string; appendOnly: boolean }>(
    owner,
    sql`
    select c.oid::regclass::text as name,
      exists (select from pg_trigger t where t.tgrelid = c.oid and t.tgname = 'somente_inclusao') as append_only
    from pg_class c where c.relnamespace = 'public'::regnamespace and c.relforcerowsecurity`,
  );
  const grants = tables.map(
    ({ name, appendOnly }) => `grant select, insert${appendOnly ? '' : ', update, delete'} on ${name} to ${role};`,
  );
  await owner.query(`
    ${grants.join('\n')}
    grant select on migracao to ${role};
    revoke all on all routines in schema public from public;
    grant execute on all functions in schema public to ${role};
    grant usage on all sequences in schema public to ${role};
    grant usage on schema bullmq to ${role};
    grant select, insert, update, delete on all tables in schema bullmq to ${role};
    grant usage on all sequences in schema bullmq to ${role};`);
}

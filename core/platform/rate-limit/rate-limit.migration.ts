import type { Migration } from '../database/migrate.js';

export const rateLimitMigration: Migration = {
  name: '0022-rate-limit',
  sql: `
-- Unlogged: a count is written on every public request, and losing the counts in a crash costs nothing.
create unlogged table limite_de_uso (
  tenant_id uuid references tenant, nome text, chave text,
  usos integer not null,
  expira_em timestamptz not null,
  primary key (tenant_id, nome, chave)
);
create index on limite_de_uso (tenant_id, expira_em);
call isolar('limite_de_uso');
`,
};

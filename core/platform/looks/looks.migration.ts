import type { Migration } from '../database/migrate.js';

export const looksMigration: Migration = {
  name: '0027-consultas',
  sql: `
-- Written on most requests, so it has no foreign key to check.
create table consulta (
  tenant_id uuid, id uuid not null,
  feita_em timestamptz not null,
  autor_tipo text not null,
  autor_id uuid,
  autor text not null,
  ip text,
  -- A contribuinte or an imóvel. A list has several instead, and a report has only its file or its name.
  assunto_id uuid,
  listados jsonb,
  arquivo_id uuid,
  relatorio text,
  dados jsonb not null,
  primary key (tenant_id, feita_em, id)
);
create index on consulta (tenant_id, assunto_id, feita_em, id);
create index on consulta (tenant_id, autor_id, feita_em, id);

call isolar('consulta');
call somente_inclusao('consulta');
`,
};

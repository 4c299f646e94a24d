import type { Migration } from '../database/migrate.js';

export const administrationMigration: Migration = {
  name: '0027-administration',
  sql: `
create table setor (
  tenant_id uuid references tenant, id uuid,
  nome text not null,
  sigla text,
  primary key (tenant_id, id),
  unique (tenant_id, nome)
);
call isolar('setor');

alter table usuario add setor_id uuid, add foreign key (tenant_id, setor_id) references setor;
alter table token add usado_em timestamptz;

-- One for each way in which the audit trail is filtered, all in the order in which it is listed.
create index on ato (tenant_id, praticado_em, id);
create index on ato (tenant_id, autor_id, praticado_em, id);
create index on ato (tenant_id, tipo, praticado_em, id);
`,
};

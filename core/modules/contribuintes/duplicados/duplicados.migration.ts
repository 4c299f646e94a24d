import type { Migration } from '../../../platform/index.js';

export const duplicadosMigration: Migration = {
  name: '0024-duplicados',
  sql: `
-- What the last search found. It is worked out from the register, so the audit trail leaves it out.
create table duplicidade (
  tenant_id uuid, id uuid,
  um_id uuid not null,
  outro_id uuid not null check (um_id < outro_id),
  pontos integer not null,
  indicios jsonb not null,
  primary key (tenant_id, id),
  unique (tenant_id, um_id, outro_id),
  foreign key (tenant_id, um_id) references contribuinte,
  foreign key (tenant_id, outro_id) references contribuinte
);
create index on duplicidade (tenant_id, pontos, id);

-- Pairs that staff found to be two people.
create table distincao (
  tenant_id uuid, id uuid,
  um_id uuid not null,
  outro_id uuid not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, um_id) references contribuinte,
  foreign key (tenant_id, outro_id) references contribuinte
);

call isolar('duplicidade', 'distincao');
`,
};

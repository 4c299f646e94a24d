import type { Migration } from '../../platform/index.js';

export const contribuintesMigration: Migration = {
  name: '0003-contribuintes',
  sql: `
create table contribuinte (
  tenant_id uuid references tenant, id uuid,
  -- Its own id, or that of the record it was merged into.
  principal_id uuid not null,
  cpf_cnpj text,
  nome text not null,
  busca text collate "C" not null,
  enderecos jsonb not null,
  contatos jsonb not null,
  primary key (tenant_id, id),
  unique (tenant_id, cpf_cnpj),
  foreign key (tenant_id, principal_id) references contribuinte
);
create index on contribuinte (tenant_id, principal_id);
create index on contribuinte (tenant_id, busca, id);

call isolar('contribuinte');
`,
};

import type { Migration } from '../database/migrate.js';

export const identityMigration: Migration = {
  name: '0027-identity',
  sql: `
create table provedor_de_login (
  tenant_id uuid references tenant, id uuid,
  codigo text not null,
  nome text not null,
  area text not null check (area in ('admin', 'portal')),
  emissor text not null,
  cliente_id text not null,
  segredo text not null,
  govbr boolean not null,
  ativo boolean not null,
  primary key (tenant_id, id),
  unique (tenant_id, codigo)
);

create table identidade_externa (
  tenant_id uuid, id uuid,
  usuario_id uuid not null,
  area text not null check (area in ('admin', 'portal')),
  emissor text not null,
  sujeito text not null,
  documento text,
  primary key (tenant_id, id),
  unique nulls not distinct (tenant_id, area, emissor, sujeito, documento),
  foreign key (tenant_id, usuario_id) references usuario
);
create index on identidade_externa (tenant_id, usuario_id);
create index on identidade_externa (tenant_id, documento);

call isolar('provedor_de_login', 'identidade_externa');
`,
};

import type { Migration } from '../../platform/index.js';

export const parametrosMigration: Migration = {
  name: '0002-parametros',
  sql: `
create table vigencia (
  tenant_id uuid references tenant, id uuid,
  parametro text not null,
  inicio date not null,
  fim date check (fim >= inicio),
  valor text not null,
  fundamento text not null,
  exemplo boolean not null,
  substituida boolean not null,
  primary key (tenant_id, id)
);

create table indice_mensal (
  tenant_id uuid references tenant, id uuid,
  indice text not null,
  mes text not null,
  variacao numeric not null,
  primary key (tenant_id, id),
  unique (tenant_id, indice, mes)
);

create table feriado_local (
  tenant_id uuid references tenant, id uuid,
  data date not null,
  nome text not null,
  primary key (tenant_id, id),
  unique (tenant_id, data)
);

call isolar('vigencia', 'indice_mensal', 'feriado_local');
`,
};

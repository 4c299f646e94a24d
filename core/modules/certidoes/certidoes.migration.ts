import type { Migration } from '../../platform/index.js';

export const certidoesMigration: Migration = {
  name: '0009-certidoes',
  sql: `
create table certidao (
  tenant_id uuid, id uuid,
  ano smallint not null,
  sequencial bigint not null,
  codigo text not null,
  tipo text not null,
  contribuinte_id uuid,
  imovel_id uuid,
  -- What was certified, as it stood: the subject, and the debts on which the outcome rests.
  sujeito jsonb not null,
  pendencias jsonb not null,
  finalidade text,
  resumida boolean not null,
  emitida_em timestamptz not null,
  valida_ate date not null,
  exemplo boolean not null,
  ato_id uuid not null,
  primary key (tenant_id, id),
  unique (tenant_id, codigo),
  unique (tenant_id, ano, sequencial),
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, imovel_id) references imovel,
  foreign key (tenant_id, ato_id) references ato
);
create index on certidao (tenant_id, contribuinte_id);
create index on certidao (tenant_id, imovel_id);
create index on certidao (tenant_id, valida_ate) where resumida;
create index on certidao (tenant_id, ato_id);

call isolar('certidao');
call somente_inclusao('certidao');
`,
};

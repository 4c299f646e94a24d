import type { Migration } from '../../platform/index.js';

export const reguaMigration: Migration = {
  name: '0060-regua',
  sql: `
-- Its progress and totals are in the Tarefa of the same act.
create table passagem_da_regua (
  tenant_id uuid, id uuid,
  ato_id uuid not null,
  dia date not null,
  -- The night that it stands for. Null when somebody asked for it.
  noite date,
  simulada boolean not null,
  primary key (tenant_id, id),
  unique (tenant_id, noite),
  foreign key (tenant_id, ato_id) references ato
);

-- The debts of one debtor that met the same fate at one step.
create table item_da_passagem (
  tenant_id uuid, id uuid,
  passagem_id uuid not null,
  contribuinte_id uuid,
  valor bigint not null,
  etapa text not null,
  desfecho text not null,
  motivo text check ((motivo is null) = (desfecho = 'feito')),
  debito_ids jsonb not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, passagem_id) references passagem_da_regua,
  foreign key (tenant_id, contribuinte_id) references contribuinte
);
create index on item_da_passagem (tenant_id, passagem_id, etapa, id);

-- A debt that a step returned, and is not offered to it again before a day.
create table retido_na_regua (
  tenant_id uuid, debito_id uuid, etapa text,
  rever_em date not null,
  motivo text not null,
  primary key (tenant_id, debito_id, etapa),
  foreign key (tenant_id, debito_id) references debito
);

call isolar('passagem_da_regua', 'item_da_passagem', 'retido_na_regua');
call somente_inclusao('passagem_da_regua');
`,
};

import type { Migration } from '../../platform/index.js';

export const autosMigration: Migration = {
  name: '0064-autos',
  sql: `
-- One dated rule. Those of the same code follow each other. Autos cite them, so a corrected one is only withdrawn.
create table infracao (
  tenant_id uuid, id uuid,
  inicio date not null,
  fim date,
  exemplo boolean not null,
  retirada boolean not null default false,
  codigo text not null,
  nome text not null,
  especie text not null,
  fundamento text not null,
  multa jsonb not null,
  reducoes jsonb,
  primary key (tenant_id, id)
);
create unique index on infracao (tenant_id, codigo, inicio) where not retirada;

create table auto_infracao (
  tenant_id uuid, id uuid,
  processo_id uuid not null,
  contribuinte_id uuid not null,
  comunicacao_id uuid not null,
  andamento_id uuid not null,
  documento_id uuid not null,
  ato_id uuid not null,
  numero bigint not null,
  lavrado_em date not null,
  -- Its message's, kept here from the day on which it becomes owed.
  ciente_em date,
  prazo_ate date check ((prazo_ate is null) = (ciente_em is null)),
  cancelado_em date,
  ano smallint not null,
  exemplo boolean not null,
  relato text not null,
  primary key (tenant_id, id),
  unique (tenant_id, ano, numero),
  unique (tenant_id, comunicacao_id),
  foreign key (tenant_id, processo_id) references processo,
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, comunicacao_id) references comunicacao,
  foreign key (tenant_id, andamento_id) references andamento,
  foreign key (tenant_id, documento_id) references documento,
  foreign key (tenant_id, ato_id) references ato
);
create index on auto_infracao (tenant_id, processo_id);
create index on auto_infracao (tenant_id, contribuinte_id);

-- It is the origin of its lançamentos: one for each period of tax, and one for the fine.
create table item_do_auto (
  tenant_id uuid, id uuid,
  auto_id uuid not null,
  infracao_id uuid not null,
  tributo bigint not null check (tributo >= 0),
  multa bigint not null check (multa >= 0),
  ocorrida_em date not null,
  numero smallint not null,
  dolo boolean not null,
  reincidencia boolean not null,
  descricao text not null,
  fundamento text not null,
  parcelas jsonb not null,
  fatos jsonb not null,
  calculo jsonb not null,
  reducoes jsonb not null,
  primary key (tenant_id, id),
  unique (tenant_id, auto_id, numero),
  foreign key (tenant_id, auto_id) references auto_infracao,
  foreign key (tenant_id, infracao_id) references infracao
);

call isolar('infracao', 'auto_infracao', 'item_do_auto');
call somente_inclusao('item_do_auto');
`,
};

import type { Migration } from '../../platform/index.js';

export const contenciosoMigration: Migration = {
  name: '0067-contencioso',
  sql: `
-- Its phase is its case's step.
create table impugnacao (
  tenant_id uuid, id uuid,
  processo_id uuid not null,
  auto_id uuid,
  -- Who defended the assessment, and so may not judge it.
  replicante_id uuid,
  apresentada_em date not null,
  -- Null if no notice was on record.
  prazo_ate date,
  tempestiva boolean not null,
  primary key (tenant_id, id),
  unique (tenant_id, processo_id),
  foreign key (tenant_id, processo_id) references processo,
  foreign key (tenant_id, auto_id) references auto_infracao
);
create index on impugnacao (tenant_id, auto_id) where auto_id is not null;

-- An item of an auto, or a lançamento by its key, so that it follows a revision.
create table objeto_impugnado (
  tenant_id uuid, id uuid,
  impugnacao_id uuid not null,
  processo_id uuid not null,
  origem_id uuid not null,
  item_id uuid check (item_id = origem_id),
  encerramento_id uuid,
  -- What carried out its relief.
  ajuste_id uuid,
  valor bigint not null,
  mantido bigint check (mantido >= 0),
  fato_gerador date,
  encerrado_em date,
  pagar_ate date,
  recorrido boolean not null,
  tributo text,
  descricao text not null,
  desfecho text,
  primary key (tenant_id, id),
  foreign key (tenant_id, impugnacao_id) references impugnacao,
  foreign key (tenant_id, processo_id) references processo,
  foreign key (tenant_id, item_id) references item_do_auto,
  foreign key (tenant_id, encerramento_id) references ato,
  foreign key (tenant_id, ajuste_id) references ajuste,
  check (num_nulls(tributo, fato_gerador) = case when item_id is null then 0 else 2 end),
  check (num_nulls(encerramento_id, encerrado_em, desfecho, mantido) in (0, 4))
);
create index on objeto_impugnado (tenant_id, impugnacao_id);
create index on objeto_impugnado (tenant_id, origem_id);
create unique index on objeto_impugnado (tenant_id, origem_id, tributo, fato_gerador) nulls not distinct
  where encerrado_em is null;

create table julgamento (
  tenant_id uuid, id uuid,
  impugnacao_id uuid not null,
  processo_id uuid not null,
  andamento_id uuid not null,
  comunicacao_id uuid not null,
  julgador_id uuid not null,
  ato_id uuid not null,
  exonerado bigint not null check (exonerado >= 0),
  proferido_em date not null,
  numero smallint not null,
  instancia smallint not null check (instancia in (1, 2)),
  esclarece boolean not null,
  recorrivel boolean not null,
  de_oficio boolean not null,
  julgados jsonb not null,
  primary key (tenant_id, id),
  unique (tenant_id, impugnacao_id, numero),
  foreign key (tenant_id, impugnacao_id) references impugnacao,
  foreign key (tenant_id, processo_id) references processo,
  foreign key (tenant_id, andamento_id) references andamento,
  foreign key (tenant_id, comunicacao_id) references comunicacao,
  foreign key (tenant_id, julgador_id) references usuario,
  foreign key (tenant_id, ato_id) references ato
);
create index on julgamento (tenant_id, ato_id);

call isolar('impugnacao', 'objeto_impugnado', 'julgamento');
call somente_inclusao('julgamento');
`,
};

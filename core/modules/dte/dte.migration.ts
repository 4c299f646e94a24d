import type { Migration } from '../../platform/index.js';

export const dteMigration: Migration = {
  name: '0052-dte',
  sql: `
create table adesao_ao_dte (
  tenant_id uuid, id uuid,
  contribuinte_id uuid not null,
  inicio date not null,
  -- The first day without it.
  encerrada_em date,
  origem text not null,
  fundamento text,
  email text,
  celular text,
  primary key (tenant_id, id),
  foreign key (tenant_id, contribuinte_id) references contribuinte
);
create unique index on adesao_ao_dte (tenant_id, contribuinte_id) where encerrada_em is null;

create table tipo_de_comunicacao (
  tenant_id uuid, id uuid,
  ativo boolean not null,
  do_sistema boolean not null,
  por_sistemas boolean not null,
  exige_ciencia boolean not null,
  aceita_resposta boolean not null,
  bloqueia_portal boolean not null,
  exige_certificado boolean not null,
  codigo text not null,
  nome text not null,
  cor text not null,
  fundamento text,
  decurso jsonb,
  prazo jsonb,
  primary key (tenant_id, id),
  unique (tenant_id, codigo)
);

-- What is said, once, to one person or to many, under the terms that its kind had that day.
create table comunicado (
  tenant_id uuid, id uuid,
  tipo_id uuid not null,
  ato_id uuid not null,
  remetente_id uuid,
  setor_id uuid,
  referencia_id uuid,
  criado_em timestamptz not null,
  em_lote boolean not null,
  reservado boolean not null,
  exige_ciencia boolean not null,
  aceita_resposta boolean not null,
  bloqueia_portal boolean not null,
  exige_certificado boolean not null,
  -- The group that a batch goes to. Null for a list.
  grupo text,
  referencia_tipo text,
  assunto text not null,
  texto text not null,
  decurso jsonb,
  prazo jsonb,
  primary key (tenant_id, id),
  foreign key (tenant_id, tipo_id) references tipo_de_comunicacao,
  foreign key (tenant_id, ato_id) references ato
);
create index on comunicado (tenant_id, referencia_id) where referencia_id is not null;
create index on comunicado (tenant_id, id) where em_lote;

create table comunicacao (
  tenant_id uuid, id uuid,
  comunicado_id uuid not null,
  contribuinte_id uuid not null,
  numero bigint not null,
  enviada_em timestamptz not null,
  lida_em timestamptz,
  -- The day at whose end it counts as read. Null for someone who had not joined.
  decurso_em date,
  ciente_em date,
  prazo_ate date,
  sem_efeito_em date check (sem_efeito_em is null or num_nonnulls(lida_em, decurso_em, ciente_em) = 0),
  ano smallint not null,
  lida_por text,
  -- Who has a reply to read.
  vez text,
  primary key (tenant_id, id),
  unique (tenant_id, ano, numero),
  unique (tenant_id, comunicado_id, contribuinte_id),
  foreign key (tenant_id, comunicado_id) references comunicado,
  foreign key (tenant_id, contribuinte_id) references contribuinte
);
create index on comunicacao (tenant_id, contribuinte_id, id);
create index on comunicacao (tenant_id, decurso_em, id) where ciente_em is null and decurso_em is not null;
create index on comunicacao (tenant_id, vez, id) where vez is not null;
create index on comunicacao (tenant_id, prazo_ate) where prazo_ate is not null;
create trigger imutavel
  before update of tenant_id, id, comunicado_id, contribuinte_id, numero, enviada_em, ano or delete or truncate
  on comunicacao execute function recusar_alteracao();

create table ciencia (
  tenant_id uuid, id uuid,
  comunicacao_id uuid not null,
  ato_id uuid not null,
  registrada_em timestamptz not null,
  dia date not null,
  forma text not null,
  quem text,
  primary key (tenant_id, id),
  unique (tenant_id, comunicacao_id),
  foreign key (tenant_id, comunicacao_id) references comunicacao,
  foreign key (tenant_id, ato_id) references ato
);

create table resposta_da_comunicacao (
  tenant_id uuid, id uuid,
  comunicacao_id uuid not null,
  ato_id uuid not null,
  enviada_em timestamptz not null,
  do_contribuinte boolean not null,
  autor text not null,
  texto text not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, comunicacao_id) references comunicacao,
  foreign key (tenant_id, ato_id) references ato
);
create index on resposta_da_comunicacao (tenant_id, comunicacao_id, id);

call isolar('adesao_ao_dte', 'tipo_de_comunicacao', 'comunicado', 'comunicacao', 'ciencia', 'resposta_da_comunicacao');
call somente_inclusao('comunicado', 'ciencia', 'resposta_da_comunicacao');
`,
};

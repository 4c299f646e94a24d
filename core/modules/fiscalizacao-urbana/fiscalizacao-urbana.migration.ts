import type { Migration } from '../../platform/index.js';

export const fiscalizacaoUrbanaMigration: Migration = {
  name: '0066-fiscalizacao-urbana',
  sql: `
create table fiscalizacao_urbana (
  tenant_id uuid, id uuid,
  processo_id uuid not null,
  -- The visit that the inspector planned. Notices bring their own, from their messages' periods.
  visita_em date,
  materia text not null,
  local text not null,
  bairro text,
  -- The bairro as it is grouped and filtered, or empty.
  chave_do_bairro text not null,
  primary key (tenant_id, id),
  unique (tenant_id, processo_id),
  foreign key (tenant_id, processo_id) references processo
);

-- Its account and its photos are its andamento's.
create table vistoria_urbana (
  tenant_id uuid, id uuid,
  processo_id uuid not null,
  andamento_id uuid not null,
  dia date not null,
  latitude numeric,
  longitude numeric check ((latitude is null) = (longitude is null)),
  constatacao text not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, processo_id) references fiscalizacao_urbana (tenant_id, processo_id),
  foreign key (tenant_id, andamento_id) references andamento
);
create index on vistoria_urbana (tenant_id, processo_id, id);

create table medida_urbana (
  tenant_id uuid, id uuid,
  processo_id uuid not null,
  vistoria_id uuid not null,
  andamento_id uuid not null,
  comunicacao_id uuid not null,
  documento_id uuid not null,
  auto_id uuid check ((auto_id is not null) = (desfecho is not distinct from 'autuada')),
  numero bigint not null,
  emitida_em date not null,
  encerrada_em date check ((encerrada_em is null) = (desfecho is null)),
  ano smallint not null,
  especie text not null,
  infracao text,
  irregularidade text not null,
  providencia text not null,
  fundamento text not null,
  desfecho text,
  motivo text,
  primary key (tenant_id, id),
  unique (tenant_id, ano, numero, especie),
  foreign key (tenant_id, processo_id) references fiscalizacao_urbana (tenant_id, processo_id),
  foreign key (tenant_id, vistoria_id) references vistoria_urbana,
  foreign key (tenant_id, andamento_id) references andamento,
  foreign key (tenant_id, comunicacao_id) references comunicacao,
  foreign key (tenant_id, documento_id) references documento,
  foreign key (tenant_id, auto_id) references auto_infracao
);
create index on medida_urbana (tenant_id, processo_id, id);
create trigger imutavel
  before update of tenant_id, id, processo_id, vistoria_id, andamento_id, comunicacao_id, documento_id, emitida_em, especie,
    infracao, irregularidade, providencia, fundamento, numero, ano or delete or truncate
  on medida_urbana execute function recusar_alteracao();

call isolar('fiscalizacao_urbana', 'vistoria_urbana', 'medida_urbana');
call somente_inclusao('vistoria_urbana');
`,
};

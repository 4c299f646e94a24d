import type { Migration } from '../../platform/index.js';

export const coletaMigration: Migration = {
  name: '0031-coleta',
  sql: `
create table fonte_de_retornos (
  tenant_id uuid references tenant, id uuid,
  nome text not null,
  tipo text not null,
  pasta text not null,
  servidor text,
  porta integer,
  usuario text,
  credencial text,
  chave_do_servidor text,
  intervalo_em_minutos integer not null,
  avisar text[] not null,
  ativa boolean not null,
  visitada_em timestamptz,
  erro text,
  falhas integer not null default 0,
  primary key (tenant_id, id),
  check (num_nulls(servidor, porta, usuario, credencial, chave_do_servidor) = case tipo when 'sftp' then 0 else 5 end)
);

-- One state of one file. With no tarefa, it is still being watched for changes.
create table arquivo_coletado (
  tenant_id uuid, id uuid,
  fonte_id uuid not null,
  nome text not null,
  tamanho bigint not null,
  modificado_em timestamptz not null,
  visto_em timestamptz not null,
  tarefa_id uuid,
  -- Its Tarefa has ended, and whoever had to be told was.
  encerrado boolean not null default false,
  primary key (tenant_id, id),
  unique (tenant_id, fonte_id, nome, tamanho, modificado_em),
  foreign key (tenant_id, fonte_id) references fonte_de_retornos,
  foreign key (tenant_id, tarefa_id) references tarefa
);

-- The treasurer's word that the returns before this one will never come.
create table lacuna_justificada (
  tenant_id uuid, retorno_id uuid,
  ato_id uuid not null,
  primary key (tenant_id, retorno_id),
  foreign key (tenant_id, retorno_id) references retorno,
  foreign key (tenant_id, ato_id) references ato
);

call isolar('fonte_de_retornos', 'arquivo_coletado', 'lacuna_justificada');
call somente_inclusao('lacuna_justificada');
`,
};

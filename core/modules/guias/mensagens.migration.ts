import type { Migration } from '../../platform/index.js';

export const mensagensMigration: Migration = {
  name: '0026-mensagens',
  sql: `
-- The newest row of a tributo and year is the one in use. Issued documents keep pointing at theirs.
create table mensagem_impressa (
  tenant_id uuid references tenant, id uuid,
  versao bigint not null,
  tributo text not null,
  -- Null: every year that has no message of its own.
  exercicio smallint,
  no_carne text,
  na_guia text,
  primary key (tenant_id, id),
  unique (tenant_id, versao)
);

alter table carne add mensagem_id uuid, add foreign key (tenant_id, mensagem_id) references mensagem_impressa;
alter table guia add mensagem_id uuid, add foreign key (tenant_id, mensagem_id) references mensagem_impressa;

call isolar('mensagem_impressa');
call somente_inclusao('mensagem_impressa');
`,
};

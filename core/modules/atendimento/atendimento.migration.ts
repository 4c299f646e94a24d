import type { Migration } from '../../platform/index.js';

export const atendimentoMigration: Migration = {
  name: '0023-atendimento',
  sql: `
create table extrato (
  tenant_id uuid, id uuid,
  contribuinte_id uuid,
  imovel_id uuid,
  em date not null,
  total bigint not null,
  -- What the paper says. It is drawn later, when the ledger may have moved on.
  conteudo text not null,
  ato_id uuid not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, imovel_id) references imovel,
  foreign key (tenant_id, ato_id) references ato,
  check (num_nulls(contribuinte_id, imovel_id) = 1)
);
create index on extrato (tenant_id, contribuinte_id);
create index on extrato (tenant_id, imovel_id);
create index on extrato (tenant_id, ato_id);

create table via (
  tenant_id uuid, id uuid,
  -- The document's table.
  documento text not null,
  documento_id uuid not null,
  titulo text not null,
  -- Both null for a second copy that was not mailed.
  email text,
  mensagem_id uuid,
  contribuinte_id uuid,
  origem_id uuid,
  ato_id uuid not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, ato_id) references ato
);
create index on via (tenant_id, documento_id);
create index on via (tenant_id, contribuinte_id);
create index on via (tenant_id, origem_id);
create index on via (tenant_id, ato_id);

call isolar('extrato', 'via');
call somente_inclusao('extrato', 'via');
`,
};

import type { Migration } from '../../platform/index.js';

export const requerimentosMigration: Migration = {
  name: '0063-requerimentos',
  sql: `
create table rascunho_de_pedido (
  tenant_id uuid, id uuid,
  conta_id uuid not null,
  contribuinte_id uuid not null,
  imovel_id uuid,
  empresa_id uuid,
  salvo_em timestamptz not null,
  expira_em timestamptz not null,
  tipo text not null,
  assunto text,
  texto text,
  debito_ids jsonb not null,
  respostas jsonb not null,
  -- Uploads that nothing has claimed, and that expire with it.
  anexos jsonb not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, conta_id) references usuario,
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, imovel_id) references imovel,
  foreign key (tenant_id, empresa_id) references empresa
);
create index on rascunho_de_pedido (tenant_id, conta_id, id);

create table ajuste_do_processo (
  tenant_id uuid, ajuste_id uuid,
  processo_id uuid not null,
  primary key (tenant_id, ajuste_id),
  foreign key (tenant_id, ajuste_id) references ajuste,
  foreign key (tenant_id, processo_id) references processo
);
create index on ajuste_do_processo (tenant_id, processo_id);

call isolar('rascunho_de_pedido', 'ajuste_do_processo');
call somente_inclusao('ajuste_do_processo');
`,
};

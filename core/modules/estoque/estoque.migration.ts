import type { Migration } from '../../platform/index.js';

export const estoqueMigration: Migration = {
  name: '0059-estoque',
  sql: `
-- A month that has ended is stored once, as "fechado". The current one is replaced each time it is worked out.
create table mes_do_estoque (
  tenant_id uuid references tenant, mes text,
  -- The day up to which its charges run.
  dia date not null,
  exemplo boolean not null,
  fechado boolean not null,
  primary key (tenant_id, mes)
);

create table linha_do_estoque (
  tenant_id uuid, mes text, natureza text, receita text, exercicio smallint,
  -- What came in or went out in the month, or a part of the stock at its end.
  item text,
  principal bigint not null,
  acrescimos bigint not null,
  fechado boolean not null,
  primary key (tenant_id, mes, natureza, receita, exercicio, item),
  foreign key (tenant_id, mes) references mes_do_estoque
);

create table baixa_da_divida (
  tenant_id uuid, id uuid,
  debito_id uuid not null,
  inscricao_id uuid not null,
  contribuinte_id uuid not null,
  principal bigint not null,
  acrescimos bigint not null,
  honorarios bigint not null,
  dia date not null,
  exercicio smallint not null,
  fechado boolean not null,
  natureza text not null,
  tributo text not null,
  tipo text not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, inscricao_id, debito_id) references debito_inscrito
);
create index on baixa_da_divida (tenant_id, dia, id);
create index on baixa_da_divida (tenant_id, contribuinte_id);
create index on baixa_da_divida (tenant_id) where not fechado;

-- Of the latest month alone.
create table devedor_do_estoque (
  tenant_id uuid, contribuinte_id uuid,
  valor bigint not null,
  debitos int not null,
  primary key (tenant_id, contribuinte_id),
  foreign key (tenant_id, contribuinte_id) references contribuinte
);

create trigger imutavel before update or delete on mes_do_estoque
  for each row when (old.fechado) execute function recusar_alteracao();
create trigger imutavel before update or delete on linha_do_estoque
  for each row when (old.fechado) execute function recusar_alteracao();
create trigger imutavel before update or delete on baixa_da_divida
  for each row when (old.fechado) execute function recusar_alteracao();

call isolar('mes_do_estoque', 'linha_do_estoque', 'baixa_da_divida', 'devedor_do_estoque');
`,
};

import type { Migration } from '../../platform/index.js';

export const ajustesMigration: Migration = {
  name: '0037-ajustes',
  sql: `
create table ajuste (
  tenant_id uuid references tenant, id uuid,
  numero bigint not null,
  tipo text not null,
  estado text not null check (estado in ('pendente', 'efetivado', 'recusado', 'retirado', 'desfeito')),
  -- An undoing is an ajuste of the same kind, with a number and an approval of its own.
  desfaz_id uuid,
  valor bigint not null check (valor >= 0),
  efeito jsonb not null,
  motivo text not null,
  fundamento text,
  processo text,
  -- Packed values that only its kind reads: what was asked, and what doing it gave.
  pedido text not null,
  resultado text,
  pedido_em date not null,
  exige_aprovacao boolean not null,
  ato_id uuid not null,
  decisao_id uuid,
  primary key (tenant_id, id),
  unique (tenant_id, numero),
  foreign key (tenant_id, desfaz_id) references ajuste,
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, decisao_id) references ato
);
create index on ajuste (tenant_id, estado, id);
create index on ajuste (tenant_id, desfaz_id) where desfaz_id is not null;

create table alvo_do_ajuste (
  tenant_id uuid, ajuste_id uuid, alvo_id uuid,
  tipo text not null,
  primary key (tenant_id, ajuste_id, alvo_id),
  foreign key (tenant_id, ajuste_id) references ajuste
);
create index on alvo_do_ajuste (tenant_id, alvo_id);

call isolar('ajuste', 'alvo_do_ajuste');
call somente_inclusao('alvo_do_ajuste');
`,
};

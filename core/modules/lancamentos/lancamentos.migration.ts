import type { Migration } from '../../platform/index.js';

export const lancamentosMigration: Migration = {
  name: '0006-lancamentos',
  sql: `
create table lancamento (
  tenant_id uuid, id uuid,
  origem_id uuid not null,
  ato_id uuid not null,
  substitui_id uuid,
  -- The act that cancelled it: the one column that may change.
  cancelamento_id uuid,
  base_de_calculo bigint not null,
  imposto bigint not null,
  total bigint not null check (total >= imposto),
  fato_gerador date not null,
  exercicio smallint not null,
  exemplo boolean not null,
  origem_tipo text not null,
  tributo text not null,
  -- The month, of a monthly tax.
  competencia text,
  descontos jsonb,
  beneficio jsonb,
  memoria json not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, cancelamento_id) references ato
);
create index on lancamento (tenant_id, origem_id, exercicio);
create index on lancamento (tenant_id, exercicio);
create unique index on lancamento (tenant_id, origem_id, tributo, fato_gerador) where cancelamento_id is null;
create trigger imutavel
  before update of tenant_id, id, origem_id, ato_id, substitui_id, base_de_calculo, imposto, total, fato_gerador, exercicio,
    exemplo, origem_tipo, tributo, competencia, descontos, beneficio, memoria or delete or truncate
  on lancamento execute function recusar_alteracao();

alter table debito add foreign key (tenant_id, lancamento_id) references lancamento;
alter table responsavel add foreign key (tenant_id, lancamento_id) references lancamento;

create table notificacao (
  tenant_id uuid, lancamento_id uuid, id uuid,
  meio text not null,
  data date not null,
  ato_id uuid not null,
  primary key (tenant_id, lancamento_id, id),
  foreign key (tenant_id, lancamento_id) references lancamento,
  foreign key (tenant_id, ato_id) references ato
);

call isolar('lancamento', 'notificacao');
call somente_inclusao('notificacao');
`,
};

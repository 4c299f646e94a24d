import type { Migration } from '../../platform/index.js';

export const dividaAtivaMigration: Migration = {
  name: '0052-divida-ativa',
  sql: `
-- One termo for the overdue debts of one lançamento.
create table inscricao_em_divida (
  tenant_id uuid, id uuid,
  lancamento_id uuid not null,
  contribuinte_id uuid not null,
  ato_id uuid not null,
  estorno_id uuid,
  numero bigint not null,
  valor bigint not null,
  inscrita_em date not null,
  estornada_em date check ((estornada_em is null) = (estorno_id is null)),
  ano smallint not null,
  natureza text not null,
  primary key (tenant_id, id),
  unique (tenant_id, ano, numero),
  foreign key (tenant_id, lancamento_id) references lancamento,
  foreign key (tenant_id, contribuinte_id) references contribuinte
);
create index on inscricao_em_divida (tenant_id, contribuinte_id);

create table debito_inscrito (
  tenant_id uuid, inscricao_id uuid, debito_id uuid,
  -- [[receita, componente, centavos], …] on the day of inscription.
  linhas json not null,
  primary key (tenant_id, inscricao_id, debito_id),
  foreign key (tenant_id, inscricao_id) references inscricao_em_divida,
  foreign key (tenant_id, debito_id) references debito
);
create index on debito_inscrito (tenant_id, debito_id);

create table cda (
  tenant_id uuid, id uuid,
  contribuinte_id uuid not null,
  ato_id uuid not null,
  numero bigint not null,
  emitida_em date not null,
  cancelada_em date,
  ano smallint not null,
  natureza text not null,
  -- The debtor, then the co-debtors, as the paper names them.
  devedores json not null,
  primary key (tenant_id, id),
  unique (tenant_id, ano, numero),
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, ato_id) references ato
);
create index on cda (tenant_id, contribuinte_id);

create table inscricao_da_cda (
  tenant_id uuid, cda_id uuid, inscricao_id uuid,
  primary key (tenant_id, cda_id, inscricao_id),
  foreign key (tenant_id, cda_id) references cda,
  foreign key (tenant_id, inscricao_id) references inscricao_em_divida
);
create index on inscricao_da_cda (tenant_id, inscricao_id);

call isolar('inscricao_em_divida', 'debito_inscrito', 'cda', 'inscricao_da_cda');
call somente_inclusao('debito_inscrito', 'inscricao_da_cda');
`,
};

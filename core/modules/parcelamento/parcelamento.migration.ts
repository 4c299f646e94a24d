import type { Migration } from '../../platform/index.js';

export const parcelamentoMigration: Migration = {
  name: '0053-parcelamento',
  sql: `
create table parcelamento (
  tenant_id uuid, id uuid,
  contribuinte_id uuid not null,
  ato_id uuid not null,
  numero bigint not null,
  firmado_em date not null,
  ano smallint not null,
  termos jsonb not null,
  -- These alone may change.
  quitado_em date,
  rescindido_em date,
  primary key (tenant_id, id),
  unique (tenant_id, ano, numero),
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, ato_id) references ato
);
create index on parcelamento (tenant_id, contribuinte_id);
create trigger imutavel
  before update of tenant_id, id, contribuinte_id, ato_id, numero, firmado_em, ano, termos or delete or truncate
  on parcelamento execute function recusar_alteracao();

create table debito_parcelado (
  tenant_id uuid, parcelamento_id uuid, debito_id uuid,
  primary key (tenant_id, parcelamento_id, debito_id),
  foreign key (tenant_id, parcelamento_id) references parcelamento,
  foreign key (tenant_id, debito_id) references debito
);
create index on debito_parcelado (tenant_id, debito_id);

create table prestacao (
  tenant_id uuid, id uuid,
  parcelamento_id uuid not null,
  amortizacao bigint not null check (amortizacao > 0),
  juros bigint not null check (juros >= 0),
  vencimento date not null,
  numero smallint not null,
  -- [[debito, receita, componente, centavos, centavos of discount], …]: its share of the debts.
  linhas json not null,
  primary key (tenant_id, id),
  unique (tenant_id, parcelamento_id, numero),
  foreign key (tenant_id, parcelamento_id) references parcelamento
);

-- What a guia asks for each instalment that it covers.
create table prestacao_da_guia (
  tenant_id uuid, guia_id uuid, prestacao_id uuid,
  amortizacao bigint not null check (amortizacao > 0),
  juros bigint not null,
  multa bigint not null,
  primary key (tenant_id, guia_id, prestacao_id),
  foreign key (tenant_id, guia_id) references guia,
  foreign key (tenant_id, prestacao_id) references prestacao
);
create index on prestacao_da_guia (tenant_id, prestacao_id);

create index on movimento (tenant_id, prestacao_id) where prestacao_id is not null;

call isolar('parcelamento', 'debito_parcelado', 'prestacao', 'prestacao_da_guia');
call somente_inclusao('debito_parcelado', 'prestacao', 'prestacao_da_guia');
`,
};

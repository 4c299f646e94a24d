import type { Migration } from '../../platform/index.js';

export const tesourariaMigration: Migration = {
  name: '0038-tesouraria',
  sql: `
-- A closed day's money, under the names, naturezas and accounts that were in use when it was closed.
create table linha_fechada (
  tenant_id uuid, id uuid,
  dia date not null,
  operacao text not null,
  convenio_id uuid,
  destino text not null,
  receita text check ((receita is not null) = (destino = 'receita')),
  componente text,
  divida_ativa boolean not null,
  valor bigint not null check (valor <> 0),
  -- A few of those who paid it: just enough to tell whether it can be published.
  pagantes json not null,
  banco text not null,
  convenio text not null,
  rubrica text not null,
  nome text not null,
  especie text not null,
  natureza text,
  conta_patrimonial text,
  conta_de_resultado text,
  contas_de_exemplo boolean not null,
  exemplo boolean not null,
  ato_id uuid not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, convenio_id) references convenio,
  foreign key (tenant_id, ato_id) references ato
);
create index on linha_fechada (tenant_id, dia);

-- One bank's day against its statement.
create table conferencia (
  tenant_id uuid, id uuid,
  dia date not null,
  -- Null: the town's own cashier and accounts.
  convenio_id uuid,
  nome text not null,
  bruto bigint not null,
  estornos bigint not null,
  tarifas bigint not null,
  duvidosos bigint not null,
  repetidos bigint not null,
  -- [[day of credit or null, centavos], …]
  previsao json not null,
  creditado bigint not null,
  motivo text check (motivo is not null or creditado = bruto - estornos - tarifas),
  ato_id uuid not null,
  primary key (tenant_id, id),
  unique nulls not distinct (tenant_id, dia, convenio_id),
  foreign key (tenant_id, convenio_id) references convenio,
  foreign key (tenant_id, ato_id) references ato
);

-- A payment that the treasury entered by hand. Its amount, day and document are the payment's.
create table ingresso (
  tenant_id uuid, id uuid,
  receita text not null,
  ato_id uuid not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, id) references pagamento,
  foreign key (tenant_id, receita) references receita (tenant_id, codigo),
  foreign key (tenant_id, ato_id) references ato
);

create table mapeamento_contabil (
  tenant_id uuid references tenant, id uuid,
  chave text not null,
  conta_patrimonial text,
  conta_de_resultado text,
  primary key (tenant_id, id),
  unique (tenant_id, chave)
);

call isolar('linha_fechada', 'conferencia', 'ingresso', 'mapeamento_contabil');
call somente_inclusao('linha_fechada', 'conferencia', 'ingresso');
`,
};

import type { Migration } from '../../platform/index.js';

export const execucaoMigration: Migration = {
  name: '0058-execucao',
  sql: `
create table procurador_do_municipio (
  tenant_id uuid, id uuid,
  ativo boolean not null,
  padrao boolean not null,
  nome text not null,
  oab text not null,
  primary key (tenant_id, id),
  unique (tenant_id, oab)
);

create table vara (
  tenant_id uuid, id uuid,
  ativo boolean not null,
  padrao boolean not null,
  nome text not null,
  comarca text not null,
  juiz text,
  primary key (tenant_id, id),
  unique (tenant_id, comarca, nome)
);

create table remessa_a_procuradoria (
  tenant_id uuid, id uuid,
  ato_id uuid not null,
  numero bigint not null,
  enviada_em date not null,
  ano smallint not null,
  observacao text,
  primary key (tenant_id, id),
  unique (tenant_id, ano, numero),
  foreign key (tenant_id, ato_id) references ato
);

create table cda_remetida (
  tenant_id uuid, id uuid,
  remessa_id uuid not null,
  cda_id uuid not null,
  respondida_em date check ((respondida_em is null) = (resposta = 'aguardando')),
  resposta text not null,
  motivo text check ((motivo is not null) = (resposta = 'devolvida')),
  primary key (tenant_id, id),
  unique (tenant_id, remessa_id, cda_id),
  foreign key (tenant_id, remessa_id) references remessa_a_procuradoria,
  foreign key (tenant_id, cda_id) references cda
);
create index on cda_remetida (tenant_id, cda_id);

-- What staff state of the steps that come before a suit. The newest of each kind holds.
create table providencia_previa (
  tenant_id uuid, id uuid,
  cda_id uuid not null,
  ato_id uuid not null,
  dia date not null,
  tipo text not null,
  descricao text not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, cda_id) references cda,
  foreign key (tenant_id, ato_id) references ato
);
create index on providencia_previa (tenant_id, cda_id);

-- Whether it is paid or in an agreement is read from the ledger.
create table execucao_fiscal (
  tenant_id uuid, id uuid,
  contribuinte_id uuid not null,
  procurador_id uuid not null,
  vara_id uuid not null,
  peticao_id uuid not null,
  -- The suit to which it was joined, which is joined to none.
  principal_id uuid check (principal_id <> id),
  numero bigint not null,
  valor_da_causa bigint not null check (valor_da_causa > 0),
  preparada_em date not null,
  peticionada_em date not null,
  encaminhada_em date,
  ajuizada_em date,
  extinta_em date check (extinta_em is null or ajuizada_em is not null),
  descartada_em date check (descartada_em is null or ajuizada_em is null),
  ano smallint not null,
  processo text check ((processo is null) = (ajuizada_em is null)),
  primary key (tenant_id, id),
  unique (tenant_id, ano, numero),
  unique (tenant_id, processo),
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, procurador_id) references procurador_do_municipio,
  foreign key (tenant_id, vara_id) references vara,
  foreign key (tenant_id, peticao_id) references documento,
  foreign key (tenant_id, principal_id) references execucao_fiscal
);
create index on execucao_fiscal (tenant_id, contribuinte_id);
create index on execucao_fiscal (tenant_id, principal_id) where principal_id is not null;

create table cda_executada (
  tenant_id uuid, execucao_id uuid, cda_id uuid,
  -- The version that goes with the petition.
  documento_id uuid not null,
  -- Until its suit is discarded or extinct.
  viva boolean not null,
  primary key (tenant_id, execucao_id, cda_id),
  foreign key (tenant_id, execucao_id) references execucao_fiscal,
  foreign key (tenant_id, cda_id) references cda,
  foreign key (tenant_id, documento_id) references documento
);
create index on cda_executada (tenant_id, cda_id);
create unique index on cda_executada (tenant_id, cda_id) where viva;

create table andamento_da_execucao (
  tenant_id uuid, id uuid,
  execucao_id uuid not null,
  ato_id uuid not null,
  dia date not null,
  tipo text not null,
  descricao text,
  -- The one column that may change.
  motivo_da_anulacao text,
  primary key (tenant_id, id),
  foreign key (tenant_id, execucao_id) references execucao_fiscal,
  foreign key (tenant_id, ato_id) references ato
);
create index on andamento_da_execucao (tenant_id, execucao_id);
create trigger imutavel
  before update of tenant_id, id, execucao_id, ato_id, dia, tipo, descricao or delete or truncate
  on andamento_da_execucao execute function recusar_alteracao();

create table garantia_da_execucao (
  tenant_id uuid, id uuid,
  execucao_id uuid not null,
  -- It has the guarantee's kind, day and description, and annulling it annuls the guarantee.
  andamento_id uuid not null,
  valor bigint not null check (valor > 0),
  -- These alone may change. A deposit is converted for as long as its payment stands.
  pagamento_id uuid,
  liberada_em date,
  primary key (tenant_id, id),
  unique (tenant_id, andamento_id),
  foreign key (tenant_id, execucao_id) references execucao_fiscal,
  foreign key (tenant_id, andamento_id) references andamento_da_execucao,
  foreign key (tenant_id, pagamento_id) references pagamento
);
create index on garantia_da_execucao (tenant_id, execucao_id);
create trigger imutavel
  before update of tenant_id, id, execucao_id, andamento_id, valor or delete or truncate
  on garantia_da_execucao execute function recusar_alteracao();

call isolar('procurador_do_municipio', 'vara', 'remessa_a_procuradoria', 'cda_remetida', 'providencia_previa',
  'execucao_fiscal', 'cda_executada', 'andamento_da_execucao', 'garantia_da_execucao');
call somente_inclusao('remessa_a_procuradoria', 'providencia_previa');
`,
};

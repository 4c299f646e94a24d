import type { Migration } from '../../platform/index.js';

export const empresasMigration: Migration = {
  name: '0040-empresas',
  sql: `
create table empresa (
  tenant_id uuid, id uuid,
  contribuinte_id uuid not null,
  inscricao text not null,
  tipo text not null,
  situacao text not null,
  nome_fantasia text,
  abertura date not null,
  encerramento date,
  endereco jsonb,
  email text,
  telefone text,
  cnaes jsonb not null,
  servicos jsonb not null,
  autorizada_desde date,
  primary key (tenant_id, id),
  unique (tenant_id, inscricao),
  foreign key (tenant_id, contribuinte_id) references contribuinte
);
create index on empresa (tenant_id, contribuinte_id);

-- Each holds until the next begins.
create table enquadramento (
  tenant_id uuid, id uuid,
  empresa_id uuid not null,
  inicio date not null,
  regime text not null,
  anexo text,
  acima_do_sublimite boolean,
  base_estimada bigint,
  categoria text,
  profissionais smallint,
  substituto boolean not null,
  primary key (tenant_id, id),
  unique (tenant_id, empresa_id, inicio),
  foreign key (tenant_id, empresa_id) references empresa
);

create table beneficio_fiscal (
  tenant_id uuid, id uuid,
  empresa_id uuid not null,
  tipo text not null,
  item text,
  percentual text,
  inicio date not null,
  fim date,
  fundamento text not null,
  processo text,
  primary key (tenant_id, id),
  foreign key (tenant_id, empresa_id) references empresa
);
create index on beneficio_fiscal (tenant_id, empresa_id);

-- All of a Simples company's revenue, as it declares it to the Receita Federal.
create table faturamento (
  tenant_id uuid, id uuid,
  empresa_id uuid not null,
  mes text not null,
  receita bigint not null,
  folha bigint not null,
  primary key (tenant_id, id),
  unique (tenant_id, empresa_id, mes),
  foreign key (tenant_id, empresa_id) references empresa
);

call isolar('empresa', 'enquadramento', 'beneficio_fiscal', 'faturamento');
`,
};

import type { Migration } from '../../platform/index.js';

export const empresasMigration: Migration = {
  name: '0040-empresas',
  sql: `
create table empresa (
  tenant_id uuid, id uuid,
  contribuinte_id uuid not null,
  inscricao text not null,
  chave text collate "C" not null,
  busca text collate "C" not null,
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
  contador_id uuid,
  crc_do_contador text,
  primary key (tenant_id, id),
  unique (tenant_id, chave),
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, contador_id) references contribuinte
);
create index on empresa (tenant_id, contribuinte_id);
create index on empresa (tenant_id, contador_id);
create index on empresa (tenant_id, busca, id);

create table socio (
  tenant_id uuid, id uuid,
  empresa_id uuid not null,
  contribuinte_id uuid not null,
  participacao text not null,
  administrador boolean not null,
  inicio date not null,
  fim date check (fim >= inicio),
  primary key (tenant_id, id),
  foreign key (tenant_id, empresa_id) references empresa,
  foreign key (tenant_id, contribuinte_id) references contribuinte
);
create index on socio (tenant_id, empresa_id);
create index on socio (tenant_id, contribuinte_id);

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

call isolar('empresa', 'socio', 'enquadramento', 'beneficio_fiscal', 'faturamento');
`,
};

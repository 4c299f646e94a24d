import type { Migration } from '../../platform/index.js';

export const imoveisMigration: Migration = {
  name: '0004-imoveis',
  sql: `
create table imovel (
  tenant_id uuid references tenant, id uuid,
  inscricao text collate "C" not null,
  inscricao_sem_mascara text collate "C" not null,
  logradouro text not null,
  numero text,
  complemento text,
  bairro text,
  cep text,
  zona text not null,
  face_de_quadra text,
  area_terreno numeric not null check (area_terreno >= 0),
  fracao_ideal numeric not null check (fracao_ideal between 0 and 1),
  area_construida numeric not null check (area_construida >= 0),
  ano_construcao integer,
  uso text,
  padrao text,
  conservacao text,
  situacao text not null,
  campos jsonb not null,
  ativo boolean not null,
  busca text collate "C" not null,
  -- The owner that the last import named. It is the importer's memory, so the audit trail leaves it out.
  dono_importado jsonb,
  primary key (tenant_id, id),
  unique (tenant_id, inscricao)
);
create index on imovel (tenant_id, busca, id);
create index on imovel (tenant_id, inscricao_sem_mascara);

create table titularidade (
  tenant_id uuid, id uuid,
  imovel_id uuid not null,
  contribuinte_id uuid not null,
  papel text not null,
  -- Null: since before the records begin.
  inicio date,
  fim date check (fim >= inicio),
  primary key (tenant_id, id),
  foreign key (tenant_id, imovel_id) references imovel,
  foreign key (tenant_id, contribuinte_id) references contribuinte
);
create index on titularidade (tenant_id, imovel_id);
create index on titularidade (tenant_id, contribuinte_id);

call isolar('imovel', 'titularidade');
`,
};

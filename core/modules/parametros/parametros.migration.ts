import type { Migration } from '../../platform/index.js';

export const parametrosMigration: Migration = {
  name: '0002-parametros',
  sql: `
create table vigencia (
  tenant_id uuid references tenant, id uuid,
  parametro text not null,
  inicio date not null,
  fim date check (fim >= inicio),
  valor text not null,
  fundamento text not null,
  exemplo boolean not null,
  publicada_em date,
  indexador text,
  ressalva text,
  ato_id uuid not null,
  -- Why it no longer counts, and by which act: all that may change.
  baixa text check (baixa in ('substituida', 'retirada')),
  ato_da_baixa_id uuid check ((ato_da_baixa_id is null) = (baixa is null)),
  primary key (tenant_id, id),
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, ato_da_baixa_id) references ato
);
create trigger imutavel
  before update of tenant_id, id, parametro, inicio, fim, valor, fundamento, exemplo, publicada_em, indexador, ressalva, ato_id
    or delete or truncate
  on vigencia execute function recusar_alteracao();

create table tributo (
  tenant_id uuid references tenant, id uuid,
  codigo text not null,
  nome text not null,
  sigla text not null,
  fundamento text not null,
  primary key (tenant_id, id),
  unique (tenant_id, codigo)
);

create table receita (
  tenant_id uuid references tenant, id uuid,
  codigo text not null,
  nome text not null,
  especie text not null,
  natureza text check ((natureza is null) = (especie = 'extraorcamentaria')),
  -- The town made it, and no tributo of its plugin has it.
  propria boolean not null,
  primary key (tenant_id, id),
  unique (tenant_id, codigo)
);

create table indice_mensal (
  tenant_id uuid references tenant, id uuid,
  indice text not null,
  mes text not null,
  variacao numeric not null,
  primary key (tenant_id, id),
  unique (tenant_id, indice, mes)
);

create table feriado_local (
  tenant_id uuid references tenant, id uuid,
  data date not null,
  nome text not null,
  primary key (tenant_id, id),
  unique (tenant_id, data)
);

create table regra_de_encargo (
  tenant_id uuid references tenant, id uuid,
  tributo text,
  encargo text not null,
  fase text not null,
  primeiro_exercicio smallint,
  ultimo_exercicio smallint check (ultimo_exercicio >= primeiro_exercicio),
  inicio date not null,
  indice text,
  percentual numeric not null check (percentual >= 0),
  aplicacao text not null,
  data_especifica date check ((data_especifica is not null) = (aplicacao = 'data_especifica')),
  capitalizado boolean not null,
  maximo numeric,
  base text not null,
  fundamento text not null,
  exemplo boolean not null,
  -- These two alone may change.
  fim date check (fim >= inicio),
  retirada boolean not null,
  primary key (tenant_id, id)
);
create trigger imutavel
  before update of tenant_id, id, tributo, encargo, fase, primeiro_exercicio, ultimo_exercicio, inicio, indice, percentual,
    aplicacao, data_especifica, capitalizado, maximo, base, fundamento, exemplo or delete or truncate
  on regra_de_encargo execute function recusar_alteracao();

-- Changes with any of the tables above, so a process knows in one lookup whether the law that it holds is still the law.
-- It is random because a counter would give again the number of a change that was rolled back.
create table versao_da_lei (tenant_id uuid primary key references tenant, versao uuid not null);

create function mudar_versao_da_lei() returns trigger language plpgsql as $$
begin
  insert into versao_da_lei values (coalesce(new.tenant_id, old.tenant_id), gen_random_uuid())
  on conflict (tenant_id) do update set versao = excluded.versao;
  return null;
end $$;

do $$
declare tabela text;
begin
  foreach tabela in array array['vigencia', 'tributo', 'receita', 'indice_mensal', 'feriado_local', 'regra_de_encargo'] loop
    execute format('create trigger versao after insert or update or delete on %I
                    for each row execute function mudar_versao_da_lei()', tabela);
  end loop;
end $$;

call isolar('vigencia', 'tributo', 'receita', 'indice_mensal', 'feriado_local', 'regra_de_encargo', 'versao_da_lei');
`,
};

import type { Migration } from './database/migrate.js';

export const platformMigration: Migration = {
  name: '0001-platform',
  sql: `
create function tenant_atual() returns uuid language sql stable parallel safe
  return nullif(current_setting('erario.tenant', true), '')::uuid;

-- Puts a table under forced row-level security. The subselect makes the tenant one lookup per statement, not per row.
create procedure isolar(variadic tabelas regclass[]) language plpgsql as $$
declare tabela regclass;
begin
  foreach tabela in array tabelas loop
    execute format('alter table %s alter tenant_id set default tenant_atual(), alter tenant_id set not null,
                    enable row level security, force row level security', tabela);
    execute format('create policy isolamento on %s using (tenant_id = (select tenant_atual()))', tabela);
  end loop;
end $$;

create function recusar_alteracao() returns trigger language plpgsql as $$
begin
  raise exception 'a tabela % só aceita inclusões', tg_table_name using errcode = 'insufficient_privilege';
end $$;

create procedure somente_inclusao(variadic tabelas regclass[]) language plpgsql as $$
declare tabela regclass;
begin
  foreach tabela in array tabelas loop
    execute format('create trigger somente_inclusao before update or delete or truncate on %s
                    execute function recusar_alteracao()', tabela);
  end loop;
end $$;

create table tenant (
  tenant_id uuid primary key,
  slug text not null unique,
  plugins text[] not null,
  nome text not null,
  uf text not null,
  codigo_ibge text not null,
  fuso text not null,
  orgao text not null,
  endereco_publico text,
  cor text not null,
  brasao_id uuid
);

create table configuracao (
  tenant_id uuid references tenant, chave text,
  valor jsonb not null,
  primary key (tenant_id, chave)
);

create table contador (
  tenant_id uuid references tenant, nome text, valor bigint not null,
  primary key (tenant_id, nome)
);

create table ato (
  tenant_id uuid references tenant, id uuid,
  tipo text not null,
  motivo text,
  autor_tipo text not null,
  autor_id uuid,
  autor text not null,
  -- The contribuinte for whom a citizen did it.
  em_nome_de uuid,
  praticado_em timestamptz not null,
  primary key (tenant_id, id)
);
create index on ato (tenant_id, em_nome_de, id) where em_nome_de is not null;
-- One for each way in which the audit trail is filtered, all in the order in which it is listed.
create index on ato (tenant_id, praticado_em, id);
create index on ato (tenant_id, autor_id, praticado_em, id);
create index on ato (tenant_id, tipo, praticado_em, id);

create table alteracao (
  tenant_id uuid, id uuid not null,
  ato_id uuid not null,
  assunto text not null,
  assunto_id uuid not null,
  antes jsonb,
  depois jsonb,
  primary key (tenant_id, ato_id, id),
  foreign key (tenant_id, ato_id) references ato
);
create index on alteracao (tenant_id, assunto_id, id);

create table idempotencia (
  tenant_id uuid, chave text,
  pedido text not null,
  resultado text not null,
  ato_id uuid not null,
  primary key (tenant_id, chave),
  foreign key (tenant_id, ato_id) references ato
);

create table papel (
  tenant_id uuid references tenant, id uuid,
  codigo text not null,
  nome text not null,
  permissoes jsonb not null,
  primary key (tenant_id, id),
  unique (tenant_id, codigo)
);

create table setor (
  tenant_id uuid references tenant, id uuid,
  nome text not null,
  sigla text,
  primary key (tenant_id, id),
  unique (tenant_id, nome)
);

create table usuario (
  tenant_id uuid references tenant, id uuid,
  tipo text not null check (tipo in ('servidor', 'cidadao')),
  login text not null,
  email text,
  nome text not null,
  senha text,
  cpf_declarado text,
  celular text,
  celular_confirmado_em timestamptz,
  papeis jsonb not null,
  setor_id uuid,
  ativo boolean not null,
  primary key (tenant_id, id),
  unique (tenant_id, tipo, login),
  foreign key (tenant_id, setor_id) references setor,
  check (tipo = 'servidor' or papeis = '[]')
);

create table token (
  tenant_id uuid references tenant, id uuid,
  resumo text not null,
  nome text not null,
  usuario_id uuid,
  papel text,
  escopo jsonb,
  criado_em timestamptz not null,
  expira_em timestamptz,
  revogado_em timestamptz,
  usado_em timestamptz,
  primary key (tenant_id, id),
  unique (tenant_id, resumo),
  foreign key (tenant_id, usuario_id) references usuario,
  check ((usuario_id is null) <> (papel is null))
);

create table evento_pendente (
  tenant_id uuid, id uuid,
  tipo text not null,
  versao integer not null,
  ocorrido_em timestamptz not null,
  dados jsonb not null,
  primary key (tenant_id, id)
);

create table evento (
  tenant_id uuid, numero bigint,
  id uuid not null,
  tipo text not null,
  versao integer not null,
  ocorrido_em timestamptz not null,
  publicado_em timestamptz not null default now(),
  dados jsonb not null,
  primary key (tenant_id, numero)
);

create table consumidor (
  tenant_id uuid references tenant, nome text,
  cursor bigint not null,
  falhas integer not null default 0,
  tentar_em timestamptz not null default now(),
  primary key (tenant_id, nome)
);

create table tarefa (
  tenant_id uuid, id uuid,
  ato_id uuid not null,
  tipo text not null,
  entrada text not null,
  checkpoint text not null,
  estado text not null check (estado in ('PENDENTE', 'EXECUTANDO', 'CONCLUIDA', 'FALHOU', 'CANCELADA')),
  total integer,
  processados integer not null default 0,
  erro text,
  codigo_do_erro text,
  execucao integer not null default 0,
  tentativas integer not null default 0,
  disponivel_em timestamptz not null default now(),
  criada_em timestamptz not null,
  encerrada_em timestamptz,
  primary key (tenant_id, id),
  foreign key (tenant_id, ato_id) references ato
);
create index on tarefa (tenant_id, tipo, id);
create index on tarefa (disponivel_em) where estado in ('PENDENTE', 'EXECUTANDO');

create table ocorrencia (
  tenant_id uuid, tarefa_id uuid, id uuid,
  tipo text not null check (tipo in ('ERRO', 'AVISO')),
  referencia text not null,
  campo text,
  mensagem text not null,
  primary key (tenant_id, tarefa_id, id),
  foreign key (tenant_id, tarefa_id) references tarefa
);

create table rascunho (
  tenant_id uuid, tarefa_id uuid, lista text, chave text collate "C",
  dados jsonb,
  primary key (tenant_id, tarefa_id, lista, chave)
);

create table arquivo (
  tenant_id uuid, id uuid,
  nome text not null,
  tipo text not null,
  tamanho integer not null,
  sha256 text not null,
  permissao text not null,
  finalidade text,
  assunto_id uuid,
  ato_id uuid not null,
  criado_em timestamptz not null,
  primary key (tenant_id, id),
  unique (tenant_id, assunto_id, nome),
  foreign key (tenant_id, ato_id) references ato
);

-- An upload that waits to be attached to something.
create table arquivo_avulso (
  tenant_id uuid, arquivo_id uuid,
  expira_em timestamptz not null,
  primary key (tenant_id, arquivo_id),
  foreign key (tenant_id, arquivo_id) references arquivo
);

create table mensagem (
  tenant_id uuid, id uuid,
  ato_id uuid not null,
  canal text not null check (canal in ('email', 'sms')),
  para text not null,
  assunto text not null,
  conteudo text,
  estado text not null check (estado in ('pendente', 'enviada', 'falhou', 'demonstracao')),
  tentativas integer not null default 0,
  tentar_em timestamptz not null default now(),
  erro text,
  criada_em timestamptz not null,
  enviada_em timestamptz,
  primary key (tenant_id, id),
  foreign key (tenant_id, ato_id) references ato,
  check ((conteudo is null) = (estado = 'enviada'))
);
create index on mensagem (tentar_em) where estado = 'pendente';

create table rotina (
  tenant_id uuid references tenant, nome text, chave text,
  -- Null while it sleeps.
  executar_em timestamptz,
  reservada_ate timestamptz,
  execucao bigint not null default 0,
  falhas integer not null default 0,
  primary key (tenant_id, nome, chave)
);

call isolar('tenant', 'configuracao', 'contador', 'ato', 'alteracao', 'idempotencia', 'papel', 'setor', 'usuario', 'token',
            'evento_pendente', 'evento', 'consumidor', 'tarefa', 'ocorrencia', 'rascunho', 'arquivo', 'arquivo_avulso',
            'mensagem', 'rotina');
call somente_inclusao('ato', 'alteracao', 'idempotencia', 'ocorrencia', 'arquivo');

-- The three functions below are all that the server's role can do across towns. Two of them read through these.
create policy dono on tenant for select to current_user using (true);
create policy dono on evento_pendente for select to current_user using (true);
create policy dono on contador for select to current_user using (true);
create policy dono on consumidor for select to current_user using (true);
create policy dono on tarefa for select to current_user using (true);
create policy dono on mensagem for select to current_user using (true);
create policy dono on rotina for select to current_user using (true);

create function diretorio_de_tenants() returns table (id uuid, slug text, plugins text[])
language sql stable security definer set search_path = public, pg_temp as $$
  select tenant_id, slug, plugins from tenant
$$;

create function tenants_com_trabalho() returns table (slug text)
language sql stable security definer set search_path = public, pg_temp as $$
  select slug from tenant t
  where (select true from evento_pendente e where e.tenant_id = t.tenant_id order by e.id limit 1)
     or tenant_id in (select tenant_id from tarefa where estado in ('PENDENTE', 'EXECUTANDO') and disponivel_em <= now())
     or tenant_id in (select tenant_id from consumidor c join contador n using (tenant_id)
                      where n.nome = 'evento' and n.valor > c.cursor and c.tentar_em <= now())
     or tenant_id in (select tenant_id from mensagem where estado = 'pendente' and tentar_em <= now())
     or tenant_id in (select tenant_id from rotina where coalesce(reservada_ate, executar_em) <= now())
$$;

-- ANALYZE needs the owner. It runs only once a table has doubled, so its cost stays a small share of a batch.
create function atualizar_estatisticas(tabela regclass) returns void
language plpgsql security definer set search_path = public, pg_temp set default_statistics_target = 20 as $$
begin
  if exists (select from pg_class where oid = tabela and relrowsecurity
             and pg_relation_size(oid) / current_setting('block_size')::int > 2 * relpages) then
    execute format('analyze (skip_locked) %s', tabela);
  end if;
end $$;

-- Every request begins with these two, so each is one round trip with a kept plan. They run as their caller, under
-- row-level security, and the tenant that they set lasts until the statement commits.
create function abrir_tenant(procurado text) returns setof tenant language plpgsql as $$
begin
  perform set_config('erario.tenant', d.id::text, true) from diretorio_de_tenants() d where d.slug = procurado;
  return query select * from tenant where slug = procurado;
end $$;

create function credencial(municipio uuid, procurado text, agora timestamptz)
returns table (id uuid, usuario_id uuid, tipo text, nome text, escopo jsonb, papeis jsonb) language plpgsql as $$
begin
  perform set_config('erario.tenant', municipio::text, true);
  return query
    select t.id, t.usuario_id, u.tipo, coalesce(u.nome, t.nome), t.escopo,
      (select jsonb_agg(p.permissoes) from papel p where p.codigo = t.papel or u.papeis ? p.codigo)
    from token t left join usuario u on u.id = t.usuario_id
    where t.resumo = procurado and t.revogado_em is null and coalesce(t.expira_em > agora, true) and coalesce(u.ativo, true);
end $$;
`,
};

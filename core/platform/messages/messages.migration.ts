import type { Migration } from '../database/migrate.js';

export const messagesMigration: Migration = {
  name: '0020-messages',
  sql: `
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

call isolar('mensagem');
create policy dono on mensagem for select to current_user using (true);

create or replace function tenants_com_trabalho() returns table (slug text)
language sql stable security definer set search_path = public, pg_temp as $$
  select slug from tenant t
  where (select true from evento_pendente e where e.tenant_id = t.tenant_id order by e.id limit 1)
     or tenant_id in (select tenant_id from tarefa where estado in ('PENDENTE', 'EXECUTANDO') and disponivel_em <= now())
     or tenant_id in (select tenant_id from consumidor c join contador n using (tenant_id)
                      where n.nome = 'evento' and n.valor > c.cursor and c.tentar_em <= now())
     or tenant_id in (select tenant_id from mensagem where estado = 'pendente' and tentar_em <= now())
$$;
`,
};

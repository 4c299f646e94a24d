import type { Migration } from '../database/migrate.js';

export const webhooksMigration: Migration = {
  name: '0030-webhooks',
  sql: `
create table webhook (
  tenant_id uuid references tenant, id uuid,
  nome text not null,
  url text not null,
  tipos text[] not null,
  tributo text,
  valor_minimo bigint,
  estado text not null check (estado in ('ativo', 'pausado', 'suspenso', 'excluido')),
  segredo text not null,
  -- After a change of secret, the old one signs too until then.
  segredo_anterior text,
  anterior_vale_ate timestamptz,
  -- The last event that was delivered or passed over.
  cursor bigint not null,
  falhas integer not null default 0,
  tentar_em timestamptz,
  primary key (tenant_id, id)
);

create table entrega (
  tenant_id uuid, id uuid,
  webhook_id uuid not null,
  evento_id uuid not null,
  -- Null for a test.
  numero bigint,
  tipo text not null,
  url text not null,
  tentada_em timestamptz not null,
  milissegundos integer not null,
  status integer,
  resposta text not null,
  aceita boolean not null,
  manual boolean not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, webhook_id) references webhook
);
create index on entrega (tenant_id, webhook_id, id);
create trigger imutavel before update on entrega execute function recusar_alteracao();

call isolar('webhook', 'entrega');
`,
};

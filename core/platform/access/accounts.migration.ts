import type { Migration } from '../database/migrate.js';

export const accountsMigration: Migration = {
  name: '0020-accounts',
  sql: `
create table acesso (
  tenant_id uuid references tenant, id uuid,
  ocorrido_em timestamptz not null,
  area text not null check (area in ('admin', 'portal')),
  meio text not null check (meio in ('senha', 'oidc', 'certificado')),
  provedor text,
  emissor text,
  resultado text not null,
  usuario_id uuid,
  token_id uuid,
  ip text,
  user_agent text,
  primary key (tenant_id, id),
  unique (tenant_id, token_id),
  foreign key (tenant_id, usuario_id) references usuario,
  foreign key (tenant_id, token_id) references token,
  check ((token_id is not null) = (resultado = 'entrou'))
);
create index on acesso (tenant_id, usuario_id, id);
create index on token (tenant_id, usuario_id) where revogado_em is null;

create table link_de_acesso (
  tenant_id uuid references tenant, resumo text,
  email text not null,
  usuario_id uuid,
  cadastro jsonb,
  expira_em timestamptz not null,
  primary key (tenant_id, resumo),
  foreign key (tenant_id, usuario_id) references usuario,
  check ((usuario_id is null) <> (cadastro is null))
);

create table segundo_fator (
  tenant_id uuid, usuario_id uuid,
  chave text not null,
  ativado_em timestamptz,
  ultimo_passo integer not null default 0,
  codigos_de_recuperacao text[] not null default '{}',
  primary key (tenant_id, usuario_id),
  foreign key (tenant_id, usuario_id) references usuario
);

call isolar('acesso', 'link_de_acesso', 'segundo_fator');
call somente_inclusao('acesso');
`,
};

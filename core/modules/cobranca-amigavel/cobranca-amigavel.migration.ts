import type { Migration } from '../../platform/index.js';

export const cobrancaAmigavelMigration: Migration = {
  name: '0056-cobranca-amigavel',
  sql: `
create table campanha (
  tenant_id uuid, id uuid,
  ato_id uuid not null,
  criada_em date not null,
  dias_de_prazo smallint not null,
  dias_de_apuracao smallint not null,
  com_guia boolean not null,
  nome text not null,
  tipo text not null,
  entrega text not null,
  -- Null when the debts were chosen elsewhere, as by the nightly pipeline.
  selecao text,
  primary key (tenant_id, id),
  foreign key (tenant_id, ato_id) references ato
);
create index on campanha (tenant_id, ato_id);

create table aviso_de_cobranca (
  tenant_id uuid, id uuid,
  campanha_id uuid not null,
  contribuinte_id uuid not null,
  documento_id uuid not null,
  ato_id uuid not null,
  valor bigint not null check (valor > 0),
  emitido_em date not null,
  prazo date not null,
  pelo_dte boolean not null,
  tipo text not null,
  -- With neither this nor the DT-e, it is to be printed.
  email text check (email is null or not pelo_dte),
  endereco jsonb check (endereco is not null or email is not null or pelo_dte),
  -- Its place in the postman's walk.
  ordem text collate "C" check ((ordem is null) = (endereco is null)),
  -- These alone may change.
  comunicacao_id uuid check (comunicacao_id is null or pelo_dte),
  mensagem_id uuid,
  email_em date check ((email_em is null) = (mensagem_id is null)),
  impresso_em date,
  postado_em date,
  devolvido_em date check (devolvido_em is null or postado_em is not null and devolvido_em >= postado_em),
  motivo_da_devolucao text check ((motivo_da_devolucao is null) = (devolvido_em is null)),
  primary key (tenant_id, id),
  foreign key (tenant_id, campanha_id) references campanha,
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, documento_id) references documento,
  foreign key (tenant_id, mensagem_id) references mensagem,
  foreign key (tenant_id, comunicacao_id) references comunicacao,
  foreign key (tenant_id, ato_id) references ato
);
create index on aviso_de_cobranca (tenant_id, campanha_id, id);
create index on aviso_de_cobranca (tenant_id, contribuinte_id);
create index on aviso_de_cobranca (tenant_id, prazo)
  where email is not null and mensagem_id is null or pelo_dte and comunicacao_id is null;
create trigger imutavel
  before update of tenant_id, id, campanha_id, contribuinte_id, documento_id, ato_id, valor, emitido_em, prazo, tipo,
    pelo_dte, email, endereco, ordem or delete or truncate
  on aviso_de_cobranca execute function recusar_alteracao();

create table debito_avisado (
  tenant_id uuid, aviso_id uuid, debito_id uuid,
  guia_id uuid,
  -- The inscription that a notificação gives notice of.
  inscricao_id uuid,
  valor bigint not null check (valor > 0),
  primary key (tenant_id, aviso_id, debito_id),
  foreign key (tenant_id, aviso_id) references aviso_de_cobranca,
  foreign key (tenant_id, debito_id) references debito,
  foreign key (tenant_id, guia_id) references guia,
  foreign key (tenant_id, inscricao_id) references inscricao_em_divida
);
create index on debito_avisado (tenant_id, debito_id);
create index on debito_avisado (tenant_id, guia_id);

call isolar('campanha', 'aviso_de_cobranca', 'debito_avisado');
call somente_inclusao('campanha', 'debito_avisado');
`,
};

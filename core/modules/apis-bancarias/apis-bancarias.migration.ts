import type { Migration } from '../../platform/index.js';

export const apisBancariasMigration: Migration = {
  name: '0034-apis-bancarias',
  sql: `
create table api_bancaria (
  tenant_id uuid, id uuid,
  convenio_id uuid not null,
  tipo text not null,
  endereco text not null,
  endereco_do_token text not null,
  cliente text not null,
  -- Both encrypted.
  credenciais text not null,
  segredo_do_webhook text not null,
  autoridade text,
  titular_do_certificado text,
  certificado_vence_em timestamptz,
  ativa boolean not null,
  criada_em timestamptz not null,
  webhook_cadastrado_em timestamptz,
  avisada_em timestamptz,
  -- Polling has read everything up to the first; the second is its last pass over older days.
  consultada_ate timestamptz not null,
  revista_em timestamptz not null,
  consultada_em timestamptz,
  primary key (tenant_id, id),
  unique (tenant_id, convenio_id),
  foreign key (tenant_id, convenio_id) references convenio
);

-- There is a row for as long as a service keeps failing.
create table falha_da_api (
  tenant_id uuid, api_id uuid, servico text,
  erro text not null,
  vezes integer not null,
  desde timestamptz not null,
  primary key (tenant_id, api_id, servico),
  foreign key (tenant_id, api_id) references api_bancaria
);

-- The dealings with the bank about one cobrança, whose id it shares.
create table cobranca_no_banco (
  tenant_id uuid, id uuid,
  api_id uuid not null,
  -- Null: there is nothing to tell the bank.
  tentar_em timestamptz,
  urgente boolean not null,
  tentativas integer not null default 0,
  -- Set before the request to create it leaves, so the bank may have it even if no answer came.
  enviada boolean not null default false,
  registrada_em timestamptz,
  id_no_banco text collate "C",
  recusa text,
  -- For an API with no list of payments: when to ask about it next, and when it can no longer be paid.
  conferir_em timestamptz,
  vigiar_ate timestamptz,
  primary key (tenant_id, id),
  foreign key (tenant_id, id) references cobranca,
  foreign key (tenant_id, api_id) references api_bancaria
);
create index on cobranca_no_banco (tenant_id, api_id, urgente desc, tentar_em) where tentar_em is not null;
create index on cobranca_no_banco (tenant_id, api_id, conferir_em) where conferir_em is not null;
create index on cobranca_no_banco (tenant_id, id_no_banco) where id_no_banco is not null;
create index on cobranca_no_banco (tenant_id, id) where recusa is not null;

-- Something to read back from the bank. The row goes once it has been.
create table aviso_do_banco (
  tenant_id uuid, api_id uuid, referencia text,
  cobranca_id uuid not null,
  -- Anybody could have sent it. Otherwise our own polling made it.
  por_webhook boolean not null,
  desfeito boolean not null,
  -- Counts its repetitions, so that one which arrives during the reading is not dropped with it.
  vez integer not null default 1,
  tentativas integer not null default 0,
  tentar_em timestamptz not null,
  primary key (tenant_id, api_id, referencia),
  foreign key (tenant_id, api_id) references api_bancaria,
  foreign key (tenant_id, cobranca_id) references cobranca
);

create table pagamento_desfeito (
  tenant_id uuid, id uuid,
  pagamento_id uuid not null,
  tipo text not null,
  -- One payment may be returned in several parts.
  parte text not null,
  valor bigint not null,
  visto_em timestamptz not null,
  resolucao_id uuid,
  primary key (tenant_id, id),
  unique (tenant_id, pagamento_id, parte),
  foreign key (tenant_id, pagamento_id) references pagamento,
  foreign key (tenant_id, resolucao_id) references ato
);

call isolar('api_bancaria', 'falha_da_api', 'cobranca_no_banco', 'aviso_do_banco', 'pagamento_desfeito');
`,
};

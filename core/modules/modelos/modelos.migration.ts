import type { Migration } from '../../platform/index.js';

export const modelosMigration: Migration = {
  name: '0050-modelos',
  sql: `
create table versao_do_modelo (
  tenant_id uuid, id uuid,
  ato_id uuid not null,
  numero integer not null,
  tipo text not null,
  -- Null goes back to the default, whatever that is on the day of issue.
  corpo text,
  primary key (tenant_id, id),
  unique (tenant_id, tipo, numero),
  foreign key (tenant_id, ato_id) references ato
);

-- The wording and letterhead that documentos were issued with, kept once for all that share them.
create table matriz_de_documento (
  tenant_id uuid, id uuid,
  -- Null for the default.
  versao integer,
  assinatura text not null check (assinatura in ('obrigatoria', 'se_houver_certificado', 'nenhuma')),
  sha256 text not null,
  corpo text not null,
  timbre json not null,
  primary key (tenant_id, id)
);
create index on matriz_de_documento (tenant_id, sha256);

create table documento (
  tenant_id uuid, id uuid,
  assunto_id uuid not null,
  contribuinte_id uuid,
  matriz_id uuid not null,
  ato_id uuid not null,
  emitido_em timestamptz not null,
  exemplo boolean not null,
  do_contribuinte boolean not null,
  tipo text not null,
  codigo text not null,
  titulo text not null,
  dados json not null,
  resumo json not null,
  anexos json not null,
  -- Why it no longer holds: the one column that may be set, once.
  sem_efeito text,
  primary key (tenant_id, id),
  unique (tenant_id, codigo),
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, matriz_id) references matriz_de_documento,
  foreign key (tenant_id, ato_id) references ato
);
create index on documento (tenant_id, assunto_id);
create index on documento (tenant_id, contribuinte_id);

create trigger nunca_muda before update on documento for each row
  when (old.sem_efeito is not null or to_jsonb(old) - 'sem_efeito' <> to_jsonb(new) - 'sem_efeito')
  execute function recusar_alteracao();
create trigger nunca_some before delete or truncate on documento execute function recusar_alteracao();

-- A documento's one PDF.
create table impressao_de_documento (
  tenant_id uuid, documento_id uuid,
  arquivo_id uuid not null,
  -- The certificate's holder; null if it is not signed.
  assinado_por text,
  primary key (tenant_id, documento_id),
  foreign key (tenant_id, documento_id) references documento,
  foreign key (tenant_id, arquivo_id) references arquivo
);

call isolar('versao_do_modelo', 'matriz_de_documento', 'documento', 'impressao_de_documento');
call somente_inclusao('versao_do_modelo', 'matriz_de_documento', 'impressao_de_documento');
`,
};

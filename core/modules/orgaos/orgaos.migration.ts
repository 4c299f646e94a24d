import type { Migration } from '../../platform/index.js';

export const orgaosMigration: Migration = {
  name: '0039-orgaos',
  sql: `
create table orgao (
  tenant_id uuid references tenant, id uuid,
  codigo text not null,
  nome text not null,
  ativo boolean not null,
  receitas jsonb not null,
  resumo_do_token text not null,
  token_gerado_em timestamptz not null,
  primary key (tenant_id, id),
  unique (tenant_id, codigo)
);

-- What an órgão asked for. It is the origin of one lançamento, whose debt says whether it is paid.
create table documento_de_orgao (
  tenant_id uuid, id uuid,
  orgao_id uuid not null,
  -- With no leading zeros; the órgão gets back the number as it sent it.
  numero text not null,
  numero_enviado text not null,
  cpf_cnpj text not null,
  contribuinte_id uuid not null,
  codigo_da_receita text not null,
  valor bigint not null,
  vencimento date not null,
  periodo text not null,
  renavam text,
  cota smallint,
  emitido_em date not null,
  ato_id uuid not null,
  -- Filled in by the same act, once the guia exists.
  guia_id uuid,
  dias_para_cancelar smallint,
  -- When to see whether it is still unpaid.
  conferir_em date,
  primary key (tenant_id, id),
  unique (tenant_id, orgao_id, numero),
  foreign key (tenant_id, orgao_id) references orgao,
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, guia_id) references guia,
  foreign key (tenant_id, ato_id) references ato
);
create index on documento_de_orgao (tenant_id, orgao_id, cpf_cnpj);
create index on documento_de_orgao (tenant_id, orgao_id, emitido_em);
create index on documento_de_orgao (tenant_id, orgao_id, periodo);
create index on documento_de_orgao (tenant_id, guia_id);
create index on documento_de_orgao (tenant_id, conferir_em) where conferir_em is not null;

call isolar('orgao', 'documento_de_orgao');
`,
};

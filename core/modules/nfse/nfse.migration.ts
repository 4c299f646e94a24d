import type { Migration } from '../../platform/index.js';

export const nfseMigration: Migration = {
  name: '0041-nfse',
  sql: `
-- The books: every service document that the town knows of, whoever issued it.
create table nfse (
  tenant_id uuid, id uuid,
  ato_id uuid not null,
  -- The inscrições of the provider, of the customer, and of whoever must pay its ISS by a guia.
  empresa_id uuid,
  tomadora_id uuid,
  devedora_id uuid,
  substitui_id uuid,
  -- The event that cancelled or replaced it: the one column that may change.
  cancelamento_id uuid,
  numero bigint not null,
  valor_servicos bigint not null,
  desconto_incondicionado bigint not null,
  base bigint not null,
  iss bigint not null,
  emitida_em timestamptz not null,
  mes text not null,
  origem text not null,
  canal text not null,
  serie text,
  codigo_de_verificacao text,
  chave_de_acesso text,
  cpf_cnpj_do_prestador text,
  cpf_cnpj_do_tomador text,
  cpf_cnpj_do_intermediario text,
  -- Its kind, series and number.
  chave_do_rps text,
  item text not null,
  recolhimento text not null,
  teor text not null,
  memoria json,
  primary key (tenant_id, id),
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, empresa_id) references empresa,
  foreign key (tenant_id, tomadora_id) references empresa,
  foreign key (tenant_id, devedora_id) references empresa,
  foreign key (tenant_id, substitui_id) references nfse
);
create unique index on nfse (tenant_id, cpf_cnpj_do_prestador, numero) where origem in ('municipal', 'avulsa');
create unique index on nfse (tenant_id, cpf_cnpj_do_prestador, chave_do_rps) where chave_do_rps is not null;
create unique index on nfse (tenant_id, chave_de_acesso) where chave_de_acesso is not null;
create unique index on nfse (tenant_id, substitui_id) where substitui_id is not null;
create index on nfse (tenant_id, cpf_cnpj_do_prestador, id);
create index on nfse (tenant_id, cpf_cnpj_do_tomador, id) where cpf_cnpj_do_tomador is not null;
create index on nfse (tenant_id, cpf_cnpj_do_intermediario) where cpf_cnpj_do_intermediario is not null;
create index on nfse (tenant_id, empresa_id, mes);
create index on nfse (tenant_id, tomadora_id, mes) where tomadora_id is not null;
create index on nfse (tenant_id, devedora_id, mes) where devedora_id is not null;
create trigger imutavel
  before update of tenant_id, id, ato_id, empresa_id, tomadora_id, devedora_id, substitui_id, numero, valor_servicos, base, iss,
    desconto_incondicionado, emitida_em, mes, origem, canal, serie, codigo_de_verificacao, chave_de_acesso, cpf_cnpj_do_prestador, cpf_cnpj_do_tomador,
    cpf_cnpj_do_intermediario, chave_do_rps, item, recolhimento, teor, memoria or delete or truncate
  on nfse execute function recusar_alteracao();

create table evento_de_nfse (
  tenant_id uuid, id uuid,
  nfse_id uuid not null,
  ato_id uuid not null,
  ocorrido_em timestamptz not null,
  tipo text not null,
  autor text not null,
  motivo text,
  justificativa text,
  pelo_link boolean not null default false,
  -- Of a request to replace the note: the new one's DPS.
  substituta text,
  -- Of a decision: the request or the dispute.
  pedido_id uuid,
  primary key (tenant_id, id),
  foreign key (tenant_id, nfse_id) references nfse,
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, pedido_id) references evento_de_nfse
);
create index on evento_de_nfse (tenant_id, nfse_id);
create index on evento_de_nfse (tenant_id, tipo, id);
create unique index on evento_de_nfse (tenant_id, pedido_id) where pedido_id is not null;
alter table nfse add foreign key (tenant_id, cancelamento_id) references evento_de_nfse;

-- LZ4 takes a fraction of the default's time, but PostgreSQL may be built without it.
create procedure comprimir_depressa(tabela regclass, coluna name) language plpgsql as $$
begin
  execute format('alter table %s alter %I set compression lz4', tabela, coluna);
exception when feature_not_supported then null;
end $$;
call comprimir_depressa('nfse', 'teor');

call isolar('nfse', 'evento_de_nfse');
call somente_inclusao('evento_de_nfse');
`,
};

import type { Migration } from '../../platform/index.js';

export const parcelamentoMigration: Migration = {
  name: '0055-parcelamento',
  sql: `
create table programa_de_parcelamento (
  tenant_id uuid references tenant, id uuid,
  programa jsonb not null,
  primary key (tenant_id, id)
);

create table parcelamento (
  tenant_id uuid, id uuid,
  contribuinte_id uuid not null,
  -- Where all its debts have the same one.
  origem_id uuid,
  programa_id uuid not null,
  substitui_id uuid,
  ato_id uuid not null,
  numero bigint not null,
  consolidado bigint not null,
  desconto bigint not null,
  juros bigint not null,
  firmado_em date not null,
  ano smallint not null,
  exemplo boolean not null,
  canal text not null,
  aceito_por text not null,
  email text,
  tributos text[] not null,
  termos jsonb not null,
  -- These alone may change.
  proximo_vencimento date,
  aviso_id uuid,
  prazo_do_aviso date check ((prazo_do_aviso is null) = (aviso_id is null)),
  mensagens_do_aviso uuid[],
  comunicacao_do_aviso uuid,
  aviso_entregue_em date check (aviso_entregue_em is null or aviso_id is not null),
  comprovante_do_aviso text check ((comprovante_do_aviso is null) = (aviso_entregue_em is null)),
  quitado_em date,
  rescindido_em date check (rescindido_em is null or quitado_em is null),
  rescisao_id uuid,
  causa_da_rescisao text,
  motivo_da_rescisao text,
  check (num_nulls(rescindido_em, rescisao_id, causa_da_rescisao, motivo_da_rescisao) in (0, 4)),
  primary key (tenant_id, id),
  unique (tenant_id, ano, numero),
  unique (tenant_id, substitui_id),
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, programa_id) references programa_de_parcelamento,
  foreign key (tenant_id, substitui_id) references parcelamento,
  foreign key (tenant_id, aviso_id) references documento,
  foreign key (tenant_id, comunicacao_do_aviso) references comunicacao,
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, rescisao_id) references ato
);
create index on parcelamento (tenant_id, contribuinte_id);
create index on parcelamento (tenant_id, origem_id);
create index on parcelamento (tenant_id, proximo_vencimento) where proximo_vencimento is not null;
create trigger imutavel
  before update of tenant_id, id, contribuinte_id, origem_id, programa_id, substitui_id, ato_id, numero, consolidado, desconto,
    juros, firmado_em, ano, exemplo, canal, aceito_por, email, tributos, termos or delete or truncate
  on parcelamento execute function recusar_alteracao();

create table parcelamento_indeferido (
  tenant_id uuid, id uuid,
  contribuinte_id uuid not null,
  ato_id uuid not null,
  pedido_em date not null,
  debitos text not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, ato_id) references ato
);
create index on parcelamento_indeferido (tenant_id, contribuinte_id);

create table debito_parcelado (
  tenant_id uuid, parcelamento_id uuid, debito_id uuid,
  primary key (tenant_id, parcelamento_id, debito_id),
  foreign key (tenant_id, parcelamento_id) references parcelamento,
  foreign key (tenant_id, debito_id) references debito
);
create index on debito_parcelado (tenant_id, debito_id);

create table prestacao (
  tenant_id uuid, id uuid,
  parcelamento_id uuid not null,
  amortizacao bigint not null check (amortizacao > 0),
  juros bigint not null check (juros >= 0),
  vencimento date not null,
  numero smallint not null,
  meses smallint not null,
  -- [[debito, receita, componente, centavos, centavos of discount], …]: its share of the debts.
  linhas json not null,
  primary key (tenant_id, id),
  unique (tenant_id, parcelamento_id, numero),
  foreign key (tenant_id, parcelamento_id) references parcelamento
);

-- What a guia asks for each instalment that it covers.
create table prestacao_da_guia (
  tenant_id uuid, guia_id uuid, prestacao_id uuid,
  amortizacao bigint not null check (amortizacao > 0),
  juros bigint not null,
  multa bigint not null,
  primary key (tenant_id, guia_id, prestacao_id),
  foreign key (tenant_id, guia_id) references guia,
  foreign key (tenant_id, prestacao_id) references prestacao
);
create index on prestacao_da_guia (tenant_id, prestacao_id);

create index on movimento (tenant_id, prestacao_id) where prestacao_id is not null;

call isolar('programa_de_parcelamento', 'parcelamento', 'parcelamento_indeferido', 'debito_parcelado', 'prestacao',
            'prestacao_da_guia');
call somente_inclusao('parcelamento_indeferido', 'debito_parcelado', 'prestacao', 'prestacao_da_guia');
`,
};

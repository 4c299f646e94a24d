import type { Migration } from '../../platform/index.js';

export const debitosMigration: Migration = {
  name: '0005-debitos',
  sql: `
-- It holds no balance and no status: those are read from the movimentos and the dated facts below.
create table debito (
  tenant_id uuid, id uuid,
  lancamento_id uuid not null,
  origem_id uuid not null,
  valor bigint not null check (valor > 0),
  vencimento date not null,
  exercicio smallint not null,
  parcela smallint not null,
  parcelas smallint not null,
  sem_multa_de_mora boolean not null default false,
  origem_tipo text not null,
  tributo text not null,
  competencia text,
  primary key (tenant_id, id)
);
create index on debito (tenant_id, lancamento_id);
create index on debito (tenant_id, origem_id);
create trigger imutavel before update or delete or truncate on debito execute function recusar_alteracao();

create table movimento (
  tenant_id uuid, id uuid,
  debito_id uuid,
  -- Whose credit it is: a contribuinte or an origin.
  titular_id uuid,
  pagamento_id uuid,
  uso_id uuid,
  prestacao_id uuid,
  estorno_de uuid,
  -- A foreign key would check the same act a million times in a batch, so "erario verify" checks it instead.
  ato_id uuid not null,
  valor bigint not null check (valor <> 0),
  data_efetiva date not null,
  dia_contabil date not null,
  conta text not null,
  tipo text not null,
  receita text,
  componente text,
  fase text,
  primary key (tenant_id, id),
  foreign key (tenant_id, debito_id) references debito,
  check (case conta
    when 'debito' then num_nulls(debito_id, receita, componente, fase) = 0 and titular_id is null
    when 'receita' then num_nulls(debito_id, titular_id) = 2 and num_nulls(receita, componente, pagamento_id) = 0
    when 'nao_identificado' then num_nulls(debito_id, titular_id) = 2 and pagamento_id is not null
    else conta in ('contribuinte', 'origem') and debito_id is null and num_nulls(titular_id, pagamento_id) = 0 end)
);
create index on movimento (tenant_id, debito_id);
create index on movimento (tenant_id, pagamento_id) where pagamento_id is not null;
create index on movimento (tenant_id, titular_id) where titular_id is not null;
create index on movimento using brin (dia_contabil);
create unique index on movimento (tenant_id, estorno_de) where estorno_de is not null;

-- The debts of one lançamento share their responsáveis.
create table responsavel (
  tenant_id uuid, id uuid,
  lancamento_id uuid not null,
  contribuinte_id uuid not null,
  inicio date not null,
  encerrada_em date,
  papel text not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, contribuinte_id) references contribuinte
);
create index on responsavel (tenant_id, lancamento_id);
create index on responsavel (tenant_id, contribuinte_id);

create table mudanca_de_fase (
  tenant_id uuid, debito_id uuid, id uuid,
  fase text not null,
  desde date not null,
  ato_id uuid not null,
  primary key (tenant_id, debito_id, id),
  foreign key (tenant_id, debito_id) references debito,
  foreign key (tenant_id, ato_id) references ato
);

create table bloqueio (
  tenant_id uuid, id uuid,
  debito_id uuid not null,
  causa text not null,
  impede jsonb not null,
  inicio date not null,
  levantado_em date check (levantado_em >= inicio),
  processo text,
  ajuste_id uuid,
  vinculo_id uuid,
  primary key (tenant_id, id),
  foreign key (tenant_id, debito_id) references debito
);
create index on bloqueio (tenant_id, debito_id);
create index on bloqueio (tenant_id, ajuste_id);
create index on bloqueio (tenant_id, vinculo_id) where vinculo_id is not null;

create table concessao (
  tenant_id uuid, id uuid,
  debito_id uuid not null,
  -- Only a due date that follows a lengthened period has none.
  ajuste_id uuid check (ajuste_id is not null or tipo = 'prorrogacao'),
  ato_id uuid not null,
  revogacao_id uuid,
  dia date not null,
  revogada_em date,
  tipo text not null,
  -- Of a remission or an extinction: the most that it takes of each receita, in centavos.
  tetos jsonb,
  cede_ao_dia boolean not null,
  -- Of an amnesty.
  percentual numeric check (percentual > 0 and percentual <= 100),
  ate date,
  -- Of a prorrogação.
  vencimento date,
  primary key (tenant_id, id),
  foreign key (tenant_id, debito_id) references debito,
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, revogacao_id) references ato,
  check ((revogacao_id is null) = (revogada_em is null)),
  check (case tipo
    when 'anistia' then percentual is not null
    when 'prorrogacao' then vencimento is not null
    else tipo in ('remissao', 'extincao') and tetos is not null end)
);
create index on concessao (tenant_id, debito_id);
create index on concessao (tenant_id, ajuste_id);

create table fechamento (
  tenant_id uuid, dia date,
  -- What the ledger held up to that day, which must never change.
  movimentos bigint not null,
  saldo bigint not null,
  ato_id uuid not null,
  primary key (tenant_id, dia),
  foreign key (tenant_id, ato_id) references ato
);

call isolar('debito', 'movimento', 'responsavel', 'mudanca_de_fase', 'bloqueio', 'concessao', 'fechamento');
call somente_inclusao('movimento', 'mudanca_de_fase', 'fechamento');
`,
};

import type { Migration } from '../../platform/index.js';

export const arrecadacaoMigration: Migration = {
  name: '0008-arrecadacao',
  sql: `
create table retorno (
  tenant_id uuid, id uuid,
  convenio_id uuid not null,
  formato text not null,
  -- Not empty where a convênio's files are not numbered in one sequence.
  serie text not null,
  nsa integer not null,
  data date not null,
  quantidade integer not null,
  total bigint not null,
  tarifas bigint not null,
  -- The part of tarifas that is of no payment, such as the fee for registering a boleto.
  tarifas_avulsas bigint not null,
  dia_contabil date not null,
  impressao_digital text not null,
  arquivo_id uuid not null,
  ato_id uuid not null,
  primary key (tenant_id, id),
  unique (tenant_id, convenio_id, nsa, serie),
  foreign key (tenant_id, convenio_id) references convenio,
  foreign key (tenant_id, arquivo_id) references arquivo,
  foreign key (tenant_id, ato_id) references ato
);

-- One row for each report of money. A second report of the same money is a row too, paired with the first.
create table pagamento (
  tenant_id uuid, id uuid,
  -- Null: the town's own cashier received it.
  convenio_id uuid,
  retorno_id uuid,
  cobranca_id uuid,
  -- These, par and receitas alone may change.
  guia_id uuid,
  estorno_id uuid,
  par_id uuid,
  -- The report that this one was taken for, once staff have decided whether it is.
  decidido_com_id uuid,
  valor bigint not null check (valor >= 0),
  tarifa bigint not null,
  nsr integer,
  linha integer,
  pago_em date not null,
  creditado_em date,
  dia_contabil date not null,
  origem text not null check ((origem = 'retorno') = (num_nulls(retorno_id, nsr, linha) = 0)),
  chave text check ((origem in ('api', 'cartorio')) = (chave is not null)),
  referencia text not null,
  canal text not null,
  agencia text not null,
  autenticacao text not null,
  par text check ((par is null) = (par_id is null)),
  -- [[receita, componente, centavos], …], for money that pays no guia.
  receitas json check (receitas is null or guia_id is null),
  primary key (tenant_id, id),
  unique (tenant_id, retorno_id, nsr),
  foreign key (tenant_id, convenio_id) references convenio,
  foreign key (tenant_id, retorno_id) references retorno,
  foreign key (tenant_id, cobranca_id) references cobranca,
  foreign key (tenant_id, guia_id) references guia,
  foreign key (tenant_id, estorno_id) references ato,
  foreign key (tenant_id, par_id) references pagamento,
  foreign key (tenant_id, decidido_com_id) references pagamento
);
create index on pagamento (tenant_id, guia_id);
create unique index on pagamento (tenant_id, chave) where chave is not null;
create index on pagamento (tenant_id, par_id) where par_id is not null;
create index on pagamento (tenant_id, id) where par = 'duvidoso';
create index on pagamento using brin (dia_contabil);
create trigger imutavel
  before update of tenant_id, id, convenio_id, retorno_id, cobranca_id, valor, tarifa, nsr, linha, pago_em, creditado_em,
    dia_contabil, origem, chave, referencia, canal, agencia, autenticacao or delete or truncate
  on pagamento execute function recusar_alteracao();

-- The part of an offset or a refund that one payment's money bears.
create table uso_de_credito (
  tenant_id uuid, id uuid,
  pagamento_id uuid not null,
  titular_id uuid,
  ajuste_id uuid not null,
  acordo_id uuid,
  valor bigint not null check (valor > 0),
  dia date not null,
  desfeito boolean not null,
  tipo text not null,
  conta text not null check ((conta = 'nao_identificado') = (titular_id is null)),
  primary key (tenant_id, id),
  foreign key (tenant_id, pagamento_id) references pagamento
);
create index on uso_de_credito (tenant_id, pagamento_id);
create index on uso_de_credito (tenant_id, ajuste_id);
create index on uso_de_credito (tenant_id, acordo_id) where acordo_id is not null;
create trigger imutavel
  before update of tenant_id, id, pagamento_id, titular_id, ajuste_id, acordo_id, valor, dia, tipo, conta or delete or truncate
  on uso_de_credito execute function recusar_alteracao();

create table debito_a_compensar (
  tenant_id uuid, uso_id uuid, debito_id uuid,
  ordem smallint not null,
  primary key (tenant_id, uso_id, debito_id),
  foreign key (tenant_id, uso_id) references uso_de_credito,
  foreign key (tenant_id, debito_id) references debito
);
create index on debito_a_compensar (tenant_id, debito_id);

alter table movimento add foreign key (tenant_id, pagamento_id) references pagamento;
create index on movimento (tenant_id, uso_id) where uso_id is not null;
create index on movimento (tenant_id, pagamento_id, id) where conta = 'nao_identificado';

call isolar('retorno', 'pagamento', 'uso_de_credito', 'debito_a_compensar');
call somente_inclusao('retorno', 'debito_a_compensar');
`,
};

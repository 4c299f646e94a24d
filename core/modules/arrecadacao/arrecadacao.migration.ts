import type { Migration } from '../../platform/index.js';

export const arrecadacaoMigration: Migration = {
  name: '0008-arrecadacao',
  sql: `
create table retorno (
  tenant_id uuid, id uuid,
  convenio_id uuid not null,
  nsa integer not null,
  data date not null,
  quantidade integer not null,
  total bigint not null,
  tarifas bigint not null,
  impressao_digital text not null,
  arquivo_id uuid not null,
  ato_id uuid not null,
  primary key (tenant_id, id),
  unique (tenant_id, convenio_id, nsa),
  foreign key (tenant_id, convenio_id) references convenio,
  foreign key (tenant_id, arquivo_id) references arquivo,
  foreign key (tenant_id, ato_id) references ato
);

create table pagamento (
  tenant_id uuid, id uuid,
  retorno_id uuid not null,
  cobranca_id uuid,
  -- These two alone may change: the guia to which it is applied, and the act that reversed it.
  guia_id uuid,
  estorno_id uuid,
  valor bigint not null check (valor >= 0),
  tarifa bigint not null,
  nsr integer not null,
  linha integer not null,
  pago_em date not null,
  creditado_em date,
  codigo_barras text not null,
  canal text not null,
  agencia text not null,
  autenticacao text not null,
  primary key (tenant_id, id),
  unique (tenant_id, retorno_id, nsr),
  foreign key (tenant_id, retorno_id) references retorno,
  foreign key (tenant_id, cobranca_id) references cobranca,
  foreign key (tenant_id, guia_id) references guia,
  foreign key (tenant_id, estorno_id) references ato
);
create index on pagamento (tenant_id, guia_id);
create trigger imutavel
  before update of tenant_id, id, retorno_id, cobranca_id, valor, tarifa, nsr, linha, pago_em, creditado_em, codigo_barras,
    canal, agencia, autenticacao or delete or truncate
  on pagamento execute function recusar_alteracao();

alter table movimento add foreign key (tenant_id, pagamento_id) references pagamento;
create index on movimento (tenant_id, pagamento_id, id) where conta = 'nao_identificado';

call isolar('retorno', 'pagamento');
call somente_inclusao('retorno');
`,
};

import type { Migration } from '../../platform/index.js';

export const debitoAutomaticoMigration: Migration = {
  name: '0035-debito-automatico',
  sql: `
create table adesao_ao_debito (
  tenant_id uuid, id uuid,
  imovel_id uuid not null,
  convenio_id uuid not null,
  -- The owners' ids when it began. The bank does not say whose account it is.
  titulares jsonb not null,
  cliente text not null,
  agencia text not null,
  conta text not null,
  origem text not null,
  inicio date not null,
  fim date,
  motivo_do_fim text check ((motivo_do_fim is null) = (fim is null)),
  primary key (tenant_id, id),
  foreign key (tenant_id, imovel_id) references imovel,
  foreign key (tenant_id, convenio_id) references convenio
);
create index on adesao_ao_debito (tenant_id, imovel_id);
create unique index on adesao_ao_debito (tenant_id, imovel_id) where fim is null;

-- Each record B that named a property, so that a file sent again, or late, undoes nothing that came after it.
create table opcao_no_banco (
  tenant_id uuid, retorno_id uuid, nsr integer,
  imovel_id uuid not null,
  convenio_id uuid not null,
  data date not null,
  primary key (tenant_id, retorno_id, nsr),
  foreign key (tenant_id, retorno_id) references retorno,
  foreign key (tenant_id, imovel_id) references imovel,
  foreign key (tenant_id, convenio_id) references convenio
);
create index on opcao_no_banco (tenant_id, imovel_id);

-- It has its cobrança's id.
create table pedido_de_debito (
  tenant_id uuid, id uuid,
  adesao_id uuid not null,
  debito_id uuid not null,
  -- The bank's code.
  resultado text,
  primary key (tenant_id, id),
  foreign key (tenant_id, id) references cobranca,
  foreign key (tenant_id, adesao_id) references adesao_ao_debito,
  foreign key (tenant_id, debito_id) references debito
);
create index on pedido_de_debito (tenant_id, adesao_id);
create index on pedido_de_debito (tenant_id, debito_id);

call isolar('adesao_ao_debito', 'opcao_no_banco', 'pedido_de_debito');
call somente_inclusao('opcao_no_banco');
`,
};

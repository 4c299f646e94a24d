import type { Migration } from '../../platform/index.js';

export const cnabMigration: Migration = {
  name: '0033-cnab',
  sql: `
-- The lines of a CNAB return that are not payments.
create table ocorrencia_de_boleto (
  tenant_id uuid, id uuid,
  retorno_id uuid not null,
  cobranca_id uuid,
  -- Of a reversal, once its payment has come. It and efeito alone may change.
  pagamento_id uuid,
  valor bigint not null,
  valor_informado bigint not null,
  tarifa bigint not null,
  nsr integer not null,
  linha integer not null,
  ocorrido_em date not null,
  tipo text not null,
  efeito text not null,
  movimento text not null,
  descricao text not null,
  motivo text,
  nosso_numero text not null,
  primary key (tenant_id, id),
  unique (tenant_id, retorno_id, nsr),
  foreign key (tenant_id, retorno_id) references retorno,
  foreign key (tenant_id, cobranca_id) references cobranca,
  foreign key (tenant_id, pagamento_id) references pagamento
);
create unique index on ocorrencia_de_boleto (tenant_id, pagamento_id) where pagamento_id is not null;
create index on ocorrencia_de_boleto (tenant_id, id) where efeito = 'sem_pagamento';
create trigger imutavel
  before update of tenant_id, id, retorno_id, cobranca_id, valor, valor_informado, tarifa, nsr, linha, ocorrido_em, tipo,
    movimento, descricao, motivo, nosso_numero or delete or truncate
  on ocorrencia_de_boleto execute function recusar_alteracao();

call isolar('ocorrencia_de_boleto');
`,
};

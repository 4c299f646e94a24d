import type { Migration } from '../../platform/index.js';

export const nfseAvulsaMigration: Migration = {
  name: '0046-nfse-avulsa',
  sql: `
-- A request for a note. It is the origin of a lançamento, whose debt says whether the note may be issued.
create table pedido_de_nota_avulsa (
  tenant_id uuid, id uuid,
  empresa_id uuid not null,
  debito_id uuid,
  nfse_id uuid,
  numero bigint not null,
  criado_em date not null,
  situacao text not null,
  canal text not null,
  -- What was declared, and the note that it makes.
  dps text not null,
  calculo text not null,
  primary key (tenant_id, id),
  unique (tenant_id, numero),
  unique (tenant_id, nfse_id),
  unique (tenant_id, debito_id),
  check ((situacao = 'emitido') = (nfse_id is not null)),
  check (situacao <> 'aguardando_pagamento' or debito_id is not null),
  foreign key (tenant_id, empresa_id) references empresa,
  foreign key (tenant_id, debito_id) references debito,
  foreign key (tenant_id, nfse_id) references nfse
);
create index on pedido_de_nota_avulsa (tenant_id, empresa_id, id);
create index on pedido_de_nota_avulsa (tenant_id, situacao, id);

call isolar('pedido_de_nota_avulsa');
`,
};

import type { Migration } from '../../platform/index.js';

export const remessasMigration: Migration = {
  name: '0032-remessas',
  sql: `
create table sequencia_de_remessas (
  tenant_id uuid, convenio_id uuid,
  proximo_nsa integer not null,
  primary key (tenant_id, convenio_id),
  foreign key (tenant_id, convenio_id) references convenio
);

create table remessa (
  tenant_id uuid, id uuid,
  convenio_id uuid not null,
  nsa integer not null,
  data date not null,
  quantidade integer not null,
  total bigint not null,
  arquivo_id uuid not null,
  ato_id uuid not null,
  -- These two alone may change: the bank's receipt, and the act that recorded its refusal of the whole file.
  recebida_em date,
  recusa_id uuid,
  primary key (tenant_id, id),
  foreign key (tenant_id, convenio_id) references convenio,
  foreign key (tenant_id, arquivo_id) references arquivo,
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, recusa_id) references ato
);
create unique index on remessa (tenant_id, convenio_id, nsa) where recusa_id is null;
create trigger imutavel
  before update of tenant_id, id, convenio_id, nsa, data, quantidade, total, arquivo_id, ato_id or delete or truncate
  on remessa execute function recusar_alteracao();

create table item_da_remessa (
  tenant_id uuid, remessa_id uuid, cobranca_id uuid,
  instrucao text not null,
  primary key (tenant_id, remessa_id, cobranca_id),
  foreign key (tenant_id, remessa_id) references remessa,
  foreign key (tenant_id, cobranca_id) references cobranca
);
create index on item_da_remessa (tenant_id, cobranca_id);

call isolar('sequencia_de_remessas', 'remessa', 'item_da_remessa');
call somente_inclusao('item_da_remessa');
`,
};

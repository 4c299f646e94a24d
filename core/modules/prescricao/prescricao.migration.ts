import type { Migration } from '../../platform/index.js';

export const prescricaoMigration: Migration = {
  name: '0051-prescricao',
  sql: `
create table marco_da_prescricao (
  tenant_id uuid, id uuid,
  debito_id uuid not null,
  -- The agreement, protest or suit that it comes from.
  vinculo_id uuid,
  ato_id uuid not null,
  -- The act that found it to be a mistake: the one column that may change.
  anulacao_id uuid,
  dia date not null,
  causa text not null,
  referencia text not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, debito_id) references debito,
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, anulacao_id) references ato
);
create index on marco_da_prescricao (tenant_id, debito_id);
create index on marco_da_prescricao (tenant_id, vinculo_id) where vinculo_id is not null;
create trigger imutavel
  before update of tenant_id, id, debito_id, vinculo_id, ato_id, dia, causa, referencia or delete or truncate
  on marco_da_prescricao execute function recusar_alteracao();

call isolar('marco_da_prescricao');
`,
};

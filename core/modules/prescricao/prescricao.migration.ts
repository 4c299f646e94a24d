import type { Migration } from '../../platform/index.js';

export const prescricaoMigration: Migration = {
  name: '0053-prescricao',
  sql: `
create table marco_da_prescricao (
  tenant_id uuid, id uuid,
  debito_id uuid not null,
  -- The agreement, protest or suit that it comes from.
  vinculo_id uuid,
  ato_id uuid not null,
  -- The act that found it to be a mistake: the one column that may change.
  anulacao_id uuid,
  arquivo_id uuid,
  dia date not null,
  -- Staff recorded it, and no other module answers for it.
  avulso boolean not null default false,
  causa text not null,
  referencia text not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, debito_id) references debito,
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, anulacao_id) references ato,
  foreign key (tenant_id, arquivo_id) references arquivo
);
create index on marco_da_prescricao (tenant_id, debito_id);
create index on marco_da_prescricao (tenant_id, vinculo_id) where vinculo_id is not null;
create index on marco_da_prescricao (tenant_id, ato_id) where avulso;
create index on marco_da_prescricao (tenant_id, arquivo_id) where arquivo_id is not null;
create trigger imutavel
  before update of tenant_id, id, debito_id, vinculo_id, ato_id, arquivo_id, dia, avulso, causa, referencia
    or delete or truncate
  on marco_da_prescricao execute function recusar_alteracao();

-- The open debts that have prescribed or will within a year, as last worked out. Only lists read it, never a decision.
create table prazo_de_prescricao (
  tenant_id uuid, id uuid,
  lancamento_id uuid not null,
  origem_id uuid not null,
  -- With its charges.
  valor bigint not null,
  ultimo_dia date not null,
  ultimo_dia_na_duvida date,
  apurado_em date not null,
  exercicio smallint not null,
  origem_tipo text not null,
  tributo text not null,
  fase text not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, id) references debito
);
create index on prazo_de_prescricao (tenant_id, valor, id);
create index on prazo_de_prescricao (tenant_id, ultimo_dia, id);

call isolar('marco_da_prescricao', 'prazo_de_prescricao');
`,
};

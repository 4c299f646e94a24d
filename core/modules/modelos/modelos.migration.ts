import type { Migration } from '../../platform/index.js';

export const modelosMigration: Migration = {
  name: '0050-modelos',
  sql: `
create table documento (
  tenant_id uuid, id uuid,
  assunto_id uuid not null,
  contribuinte_id uuid,
  ato_id uuid not null,
  emitido_em timestamptz not null,
  exemplo boolean not null,
  tipo text not null,
  titulo text not null,
  dados json not null,
  resumo json not null,
  anexos json not null,
  -- Why it no longer holds: the one column that may change.
  sem_efeito text,
  primary key (tenant_id, id),
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, ato_id) references ato
);
create index on documento (tenant_id, assunto_id);

call isolar('documento');
`,
};

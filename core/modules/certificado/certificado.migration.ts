import type { Migration } from '../../platform/index.js';

export const certificadoMigration: Migration = {
  name: '0042-certificado',
  sql: `
-- A town has one. A new one takes its row, so the old key is gone.
create table certificado_do_municipio (
  tenant_id uuid primary key,
  ato_id uuid not null,
  instalado_em timestamptz not null,
  de_exemplo boolean not null,
  -- In PEM: its own, then its authorities'.
  certificados text not null,
  chave_cifrada text not null,
  foreign key (tenant_id, ato_id) references ato
);

call isolar('certificado_do_municipio');
`,
};

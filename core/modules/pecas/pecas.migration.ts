import type { Migration } from '../../platform/index.js';

export const pecasMigration: Migration = {
  name: '0051-pecas',
  sql: `
create table peca (
  tenant_id uuid, id uuid,
  dono_id uuid not null,
  arquivo_id uuid,
  documento_id uuid check ((documento_id is null) <> (arquivo_id is null)),
  dono_tipo text not null,
  rotulo text,
  primary key (tenant_id, id),
  foreign key (tenant_id, arquivo_id) references arquivo,
  foreign key (tenant_id, documento_id) references documento
);
create index on peca (tenant_id, dono_id, id);

call isolar('peca');
call somente_inclusao('peca');
`,
};

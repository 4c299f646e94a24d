import type { Migration } from '../../platform/index.js';

export const anotacoesMigration: Migration = {
  name: '0024-anotacoes',
  sql: `
create table anotacao (
  tenant_id uuid, id uuid,
  assunto text not null,
  assunto_id uuid not null,
  texto text not null,
  ato_id uuid not null,
  -- These two alone may change: whether the counter shows it at the top, and the act that withdrew it.
  alerta boolean not null,
  retirada_id uuid check (retirada_id is null or not alerta),
  primary key (tenant_id, id),
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, retirada_id) references ato
);
create index on anotacao (tenant_id, assunto_id, id);
create trigger imutavel before update of tenant_id, id, assunto, assunto_id, texto, ato_id or delete or truncate
  on anotacao execute function recusar_alteracao();

create table anexo (
  tenant_id uuid, arquivo_id uuid,
  anotacao_id uuid not null,
  primary key (tenant_id, arquivo_id),
  foreign key (tenant_id, arquivo_id) references arquivo,
  foreign key (tenant_id, anotacao_id) references anotacao
);
create index on anexo (tenant_id, anotacao_id);

call isolar('anotacao', 'anexo');
call somente_inclusao('anexo');
`,
};

import type { Migration } from '../../platform/index.js';

export const iptuMigration: Migration = {
  name: '0025-iptu',
  sql: `
-- What a year's last simulations came to, kept to compare with the year before. Nobody owes any of it.
create table iptu_simulado (
  tenant_id uuid, tarefa_id uuid, imovel_id uuid,
  total bigint not null,
  vencimento date,
  primary key (tenant_id, tarefa_id, imovel_id),
  foreign key (tenant_id, tarefa_id) references tarefa,
  foreign key (tenant_id, imovel_id) references imovel
);
call isolar('iptu_simulado');
`,
};

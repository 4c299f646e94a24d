import type { Migration } from '../../platform/index.js';

export const credenciamentoMigration: Migration = {
  name: '0049-credenciamento',
  sql: `
-- It stands apart from the register, which learns nothing from a request until staff approve it.
create table credenciamento (
  tenant_id uuid, id uuid,
  conta_id uuid not null,
  cpf_cnpj text not null,
  nome text not null,
  qualidade text,
  dados jsonb not null,
  emitir_nfse boolean not null,
  observacao text,
  arquivo_id uuid,
  empresa_id uuid,
  situacao text not null,
  resposta text,
  criado_em timestamptz not null,
  decidido_em timestamptz,
  primary key (tenant_id, id),
  foreign key (tenant_id, conta_id) references usuario,
  foreign key (tenant_id, arquivo_id) references arquivo,
  foreign key (tenant_id, empresa_id) references empresa,
  check ((situacao = 'pendente') = (decidido_em is null))
);
create index on credenciamento (tenant_id, conta_id);
create index on credenciamento (tenant_id, situacao, id);
call isolar('credenciamento');
`,
};

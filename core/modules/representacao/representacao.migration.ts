import type { Migration } from '../../platform/index.js';

export const representacaoMigration: Migration = {
  name: '0021-representacao',
  sql: `
-- Both tables name the person by CPF or CNPJ, which is what was proved. If a record turns out to have had the wrong number,
-- and is corrected or merged, the number's real owner does not follow it into somebody else's data.
create table vinculo (
  tenant_id uuid, id uuid,
  conta_id uuid not null,
  cpf_cnpj text not null,
  qualidade text not null,
  situacao text not null,
  prova text not null,
  observacao text,
  arquivo_id uuid,
  resposta text,
  criado_em timestamptz not null,
  alterado_em timestamptz not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, conta_id) references usuario,
  foreign key (tenant_id, arquivo_id) references arquivo
);
create unique index on vinculo (tenant_id, conta_id, cpf_cnpj) where situacao in ('pendente', 'ativo');
create index on vinculo (tenant_id, conta_id);
create index on vinculo (tenant_id, cpf_cnpj);

create table procuracao (
  tenant_id uuid, id uuid,
  cpf_cnpj text not null,
  outorgante text not null,
  -- It comes from a linked account, or from a paper that staff saw.
  vinculo_id uuid,
  instrumento text,
  email text not null,
  procurador_id uuid,
  poderes jsonb not null,
  valida_ate date not null,
  criada_em timestamptz not null,
  aceita_em timestamptz,
  encerrada_em timestamptz,
  encerrada_por text,
  primary key (tenant_id, id),
  foreign key (tenant_id, vinculo_id) references vinculo,
  foreign key (tenant_id, procurador_id) references usuario,
  check (num_nulls(vinculo_id, instrumento) = 1),
  check (num_nulls(procurador_id, aceita_em) <> 1),
  check (num_nulls(encerrada_em, encerrada_por) <> 1)
);
create index on procuracao (tenant_id, procurador_id);
create index on procuracao (tenant_id, cpf_cnpj);
create index on procuracao (tenant_id, email);

call isolar('vinculo', 'procuracao');
`,
};

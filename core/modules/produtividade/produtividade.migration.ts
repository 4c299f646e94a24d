import type { Migration } from '../../platform/index.js';

export const produtividadeMigration: Migration = {
  name: '0068-produtividade',
  sql: `
-- One person's part of what an andamento earned, or a chief's entry. Amounts are in hundredths of a point.
create table ponto (
  tenant_id uuid, id uuid,
  servidor_id uuid not null,
  ato_id uuid not null,
  processo_id uuid,
  andamento_id uuid check ((andamento_id is null) = (processo_id is null)),
  valor bigint not null,
  -- What the whole team earned.
  inteiro bigint not null,
  dia date not null,
  exemplo boolean not null,
  atividade text,
  descricao text not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, servidor_id) references usuario,
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, processo_id) references processo,
  foreign key (tenant_id, andamento_id) references andamento
);
create index on ponto (tenant_id, dia);
create index on ponto (tenant_id, processo_id) where processo_id is not null;

create table fechamento_de_pontos (
  tenant_id uuid, id uuid,
  ato_id uuid not null,
  fechado_em date not null,
  mes text not null,
  -- Each person's total, by their id, which must never change.
  totais jsonb not null,
  primary key (tenant_id, id),
  unique (tenant_id, mes),
  foreign key (tenant_id, ato_id) references ato
);

call isolar('ponto', 'fechamento_de_pontos');
call somente_inclusao('ponto', 'fechamento_de_pontos');
`,
};

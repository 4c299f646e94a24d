import type { Migration } from '../../platform/index.js';

export const issMigration: Migration = {
  name: '0045-iss',
  sql: `
-- Notes of one company and month that are billed together, or the month's estimate. It is the origin of a lançamento.
create table apuracao (
  tenant_id uuid, id uuid,
  empresa_id uuid not null,
  ato_id uuid not null,
  numero int not null,
  -- Its notes have changed, and a hold keeps its lançamento from following: the one column that may change.
  a_rever boolean not null,
  mes text not null,
  especie text not null,
  -- Of suspended notes: the case that they cite.
  processo text,
  primary key (tenant_id, id),
  unique (tenant_id, empresa_id, mes, numero),
  foreign key (tenant_id, empresa_id) references empresa,
  foreign key (tenant_id, ato_id) references ato
);
create unique index on apuracao (tenant_id, empresa_id, mes) where especie = 'estimativa';
create index on apuracao (tenant_id, id) where a_rever;
create trigger imutavel before update of tenant_id, id, empresa_id, ato_id, numero, mes, especie, processo or delete or truncate
  on apuracao execute function recusar_alteracao();

-- A cancelled note stays here, and no longer counts.
create table nota_apurada (
  tenant_id uuid, nfse_id uuid,
  apuracao_id uuid not null,
  primary key (tenant_id, nfse_id),
  foreign key (tenant_id, nfse_id) references nfse,
  foreign key (tenant_id, apuracao_id) references apuracao
);
create index on nota_apurada (tenant_id, apuracao_id);

-- A month that has never been closed has no row.
create table declaracao (
  tenant_id uuid, empresa_id uuid, mes text,
  situacao text not null,
  -- While it is reopened: when it closes again by itself, and why it was.
  reencerrar_em timestamptz,
  motivo text,
  primary key (tenant_id, empresa_id, mes),
  foreign key (tenant_id, empresa_id) references empresa,
  check ((situacao = 'reaberta') = (reencerrar_em is not null))
);
create index on declaracao (tenant_id, reencerrar_em) where reencerrar_em is not null;

-- The figures of each closing.
create table encerramento (
  tenant_id uuid, empresa_id uuid, mes text, retificacao int,
  ato_id uuid not null,
  encerrado_em timestamptz not null,
  valor_prestado bigint not null,
  valor_tomado bigint not null,
  iss_proprio bigint not null,
  iss_retido bigint not null,
  iss_estimado bigint not null,
  notas_prestadas int not null,
  notas_tomadas int not null,
  sem_movimento boolean not null,
  autor text not null,
  motivo text,
  primary key (tenant_id, empresa_id, mes, retificacao),
  foreign key (tenant_id, empresa_id, mes) references declaracao,
  foreign key (tenant_id, ato_id) references ato
);

call isolar('apuracao', 'nota_apurada', 'declaracao', 'encerramento');
call somente_inclusao('nota_apurada', 'encerramento');
`,
};

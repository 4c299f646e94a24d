import type { Migration } from '../../platform/index.js';

export const fiscalizacaoMigration: Migration = {
  name: '0065-fiscalizacao',
  sql: `
create table tipo_de_fiscalizacao (
  tenant_id uuid, id uuid,
  maximo_de_auditores smallint not null,
  meses_do_periodo smallint not null,
  ativo boolean not null,
  bloqueia_declaracoes boolean not null,
  bloqueia_guias boolean not null,
  nome text not null,
  prazo jsonb not null,
  prazo_dos_documentos jsonb not null,
  documentos jsonb not null,
  primary key (tenant_id, id)
);

-- Its id is the user's.
create table auditor (
  tenant_id uuid, id uuid,
  matricula text,
  primary key (tenant_id, id),
  foreign key (tenant_id, id) references usuario
);

-- The taxpayer, the auditors, the deadline and the outcome are its case's.
create table ordem_servico (
  tenant_id uuid, id uuid,
  processo_id uuid not null,
  tipo_id uuid not null,
  -- Its paper, as last issued.
  documento_id uuid,
  -- The termo de início, and the day of its ciência.
  comunicacao_id uuid,
  iniciada_em date check (iniciada_em is null or comunicacao_id is not null),
  numero bigint not null,
  emitida_em date not null,
  inicio_previsto date not null,
  suspensa_em date,
  ano smallint not null,
  bloqueia_declaracoes boolean not null,
  bloqueia_guias boolean not null,
  de text not null,
  ate text not null check (ate >= de),
  emitida_por text not null,
  -- Codes of receitas, which tell a company's own ISS from what it withholds.
  tributos jsonb not null,
  primary key (tenant_id, id),
  unique (tenant_id, ano, numero),
  unique (tenant_id, processo_id),
  unique (tenant_id, comunicacao_id),
  foreign key (tenant_id, processo_id) references processo,
  foreign key (tenant_id, tipo_id) references tipo_de_fiscalizacao,
  foreign key (tenant_id, documento_id) references documento,
  foreign key (tenant_id, comunicacao_id) references comunicacao
);
create trigger imutavel
  before update of tenant_id, id, processo_id, tipo_id, numero, ano, emitida_em, emitida_por, de, ate, tributos,
    bloqueia_declaracoes, bloqueia_guias or delete or truncate
  on ordem_servico execute function recusar_alteracao();

create table documento_da_fiscalizacao (
  tenant_id uuid, id uuid,
  processo_id uuid not null,
  -- Null for one that came unasked.
  exigencia_id uuid,
  -- What holds the copy of the termo that whoever received it may print.
  recibo_id uuid,
  recebedor_id uuid,
  recebido_em date,
  devolvido_em date check (devolvido_em is null or em_papel),
  em_papel boolean not null,
  nome text not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, processo_id) references processo,
  foreign key (tenant_id, exigencia_id) references exigencia
);
create index on documento_da_fiscalizacao (tenant_id, processo_id);
create index on documento_da_fiscalizacao (tenant_id, recibo_id) where recibo_id is not null;

create table linha_da_planilha (
  tenant_id uuid, id uuid,
  processo_id uuid not null,
  base bigint,
  devido bigint not null check (devido >= 0),
  pago_por_fora bigint not null check (pago_por_fora between 0 and devido),
  vencimento date not null,
  competencia text not null,
  tributo text not null,
  aliquota text check ((aliquota is null) = (base is null)),
  atividade text,
  descricao text,
  -- Each item of an auto that took it, and how much of it that demanded.
  autuacoes jsonb not null default '[]',
  primary key (tenant_id, id),
  foreign key (tenant_id, processo_id) references processo
);
create index on linha_da_planilha (tenant_id, processo_id);

call isolar('tipo_de_fiscalizacao', 'auditor', 'ordem_servico', 'documento_da_fiscalizacao', 'linha_da_planilha');
`,
};

import type { Migration } from '../../platform/index.js';

export const dividaAtivaMigration: Migration = {
  name: '0054-divida-ativa',
  sql: `
-- A fine or a reimbursement, as staff recorded it. It is the origin of one lançamento.
create table credito_nao_tributario (
  tenant_id uuid, id uuid,
  contribuinte_id uuid not null,
  ato_id uuid not null,
  numero bigint not null,
  descricao text not null,
  primary key (tenant_id, id),
  unique (tenant_id, numero),
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, ato_id) references ato
);
create index on credito_nao_tributario (tenant_id, contribuinte_id);

-- What a termo must say of a lançamento, and the lançamento itself does not.
create table instrucao_do_lancamento (
  tenant_id uuid, lancamento_id uuid,
  processo text,
  fundamento text,
  primary key (tenant_id, lancamento_id),
  foreign key (tenant_id, lancamento_id) references lancamento
);

create table remessa_para_inscricao (
  tenant_id uuid, id uuid,
  ato_id uuid not null,
  -- The last Tarefa that was asked to inscribe it, and the last lançamento dealt with.
  tarefa_id uuid,
  conferida_ate uuid not null,
  numero bigint not null,
  valor_inscrito bigint not null default 0,
  quantidade int not null,
  inscritos int not null default 0,
  devolvidos int not null default 0,
  enviada_em date not null,
  concluida_em date,
  -- As it was called on that day.
  setor text,
  criterios text not null,
  primary key (tenant_id, id),
  unique (tenant_id, numero),
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, tarefa_id) references tarefa
);

create table debito_remetido (
  tenant_id uuid, remessa_id uuid, lancamento_id uuid, debito_id uuid,
  primary key (tenant_id, remessa_id, lancamento_id, debito_id),
  foreign key (tenant_id, remessa_id) references remessa_para_inscricao,
  foreign key (tenant_id, debito_id) references debito
);
create index on debito_remetido (tenant_id, debito_id);

create table debito_devolvido (
  tenant_id uuid, debito_id uuid, remessa_id uuid,
  motivo text not null,
  primary key (tenant_id, debito_id, remessa_id),
  foreign key (tenant_id, remessa_id) references remessa_para_inscricao,
  foreign key (tenant_id, debito_id) references debito
);
create index on debito_devolvido (tenant_id, remessa_id);

create table livro_da_divida (
  tenant_id uuid, id uuid,
  ato_id uuid not null,
  -- The documentos of its opening and closing terms.
  abertura_id uuid not null,
  encerramento_id uuid check ((encerramento_id is null) = (encerrado_em is null)),
  numero bigint not null,
  aberto_em date not null,
  encerrado_em date,
  ano smallint not null,
  natureza text not null,
  primary key (tenant_id, id),
  unique (tenant_id, numero),
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, abertura_id) references documento,
  foreign key (tenant_id, encerramento_id) references documento
);
create unique index on livro_da_divida (tenant_id, natureza) where encerrado_em is null;

-- The legal basis of a debt and of its charges, kept once for the thousands of termos that share it.
create table fundamentacao (
  tenant_id uuid, id uuid,
  resumo text not null,
  teor json not null,
  primary key (tenant_id, id),
  unique (tenant_id, resumo)
);

-- One termo for the overdue debts of one lançamento.
create table inscricao_em_divida (
  tenant_id uuid, id uuid,
  lancamento_id uuid not null,
  contribuinte_id uuid not null,
  livro_id uuid not null,
  fundamentacao_id uuid not null,
  remessa_id uuid,
  ato_id uuid not null,
  estorno_id uuid,
  numero bigint not null,
  principal bigint not null,
  correcao bigint not null,
  juros bigint not null,
  multa bigint not null,
  valor bigint not null check (valor = principal + correcao + juros + multa),
  folha int not null,
  inscrita_em date not null,
  estornada_em date check ((estornada_em is null) = (estorno_id is null)),
  exercicio smallint not null,
  exemplo boolean not null,
  natureza text not null,
  tributo text not null,
  -- The debtors, the origin and the case number, as they were on that day.
  teor json not null,
  primary key (tenant_id, id),
  unique (tenant_id, livro_id, numero),
  foreign key (tenant_id, lancamento_id) references lancamento,
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, livro_id) references livro_da_divida,
  foreign key (tenant_id, fundamentacao_id) references fundamentacao,
  foreign key (tenant_id, remessa_id) references remessa_para_inscricao,
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, estorno_id) references ato
);
create index on inscricao_em_divida (tenant_id, contribuinte_id);
create index on inscricao_em_divida (tenant_id, lancamento_id);
create index on inscricao_em_divida (tenant_id, remessa_id, id) where remessa_id is not null;
create trigger imutavel
  before update of tenant_id, id, lancamento_id, contribuinte_id, livro_id, fundamentacao_id, remessa_id, ato_id, numero,
    principal, correcao, juros, multa, valor, folha, inscrita_em, exercicio, exemplo, natureza, tributo, teor or delete or truncate
  on inscricao_em_divida execute function recusar_alteracao();

create table debito_inscrito (
  tenant_id uuid, inscricao_id uuid, debito_id uuid,
  -- [[receita, componente, centavos], …] on the day of inscription.
  linhas json not null,
  primary key (tenant_id, inscricao_id, debito_id),
  foreign key (tenant_id, inscricao_id) references inscricao_em_divida,
  foreign key (tenant_id, debito_id) references debito
);
create index on debito_inscrito (tenant_id, debito_id);

create table corresponsavel (
  tenant_id uuid, id uuid,
  inscricao_id uuid not null,
  contribuinte_id uuid not null,
  fundamento text not null,
  processo text not null,
  primary key (tenant_id, id),
  unique (tenant_id, inscricao_id, contribuinte_id),
  foreign key (tenant_id, inscricao_id) references inscricao_em_divida,
  foreign key (tenant_id, contribuinte_id) references contribuinte
);
create index on corresponsavel (tenant_id, contribuinte_id);

create table cda (
  tenant_id uuid, id uuid,
  contribuinte_id uuid not null,
  ato_id uuid not null,
  cancelamento_id uuid,
  numero bigint not null,
  -- With versao and devedores, as its newest version has it.
  valor bigint not null,
  emitida_em date not null,
  cancelada_em date check ((cancelada_em is null) = (cancelamento_id is null)),
  ano smallint not null,
  versao smallint not null,
  natureza text not null,
  tributo text not null,
  motivo_do_cancelamento text,
  -- The debtor, then the co-debtors, as the paper names them.
  devedores json not null,
  primary key (tenant_id, id),
  unique (tenant_id, ano, numero),
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, cancelamento_id) references ato
);
create index on cda (tenant_id, contribuinte_id);
create trigger imutavel
  before update of tenant_id, id, contribuinte_id, ato_id, numero, emitida_em, ano, natureza, tributo or delete or truncate
  on cda execute function recusar_alteracao();

create table versao_da_cda (
  tenant_id uuid, id uuid,
  cda_id uuid not null,
  documento_id uuid not null,
  ato_id uuid not null,
  valor bigint not null,
  emitida_em date not null,
  numero smallint not null,
  -- Why it took the place of the one before.
  erro text,
  motivo text,
  primary key (tenant_id, id),
  unique (tenant_id, cda_id, numero),
  foreign key (tenant_id, cda_id) references cda,
  foreign key (tenant_id, documento_id) references documento,
  foreign key (tenant_id, ato_id) references ato
);

create table inscricao_da_cda (
  tenant_id uuid, cda_id uuid, inscricao_id uuid,
  primary key (tenant_id, cda_id, inscricao_id),
  foreign key (tenant_id, cda_id) references cda,
  foreign key (tenant_id, inscricao_id) references inscricao_em_divida
);
create index on inscricao_da_cda (tenant_id, inscricao_id);

create table devedor_da_cda (
  tenant_id uuid, contribuinte_id uuid, cda_id uuid,
  primary key (tenant_id, contribuinte_id, cda_id),
  foreign key (tenant_id, cda_id) references cda,
  foreign key (tenant_id, contribuinte_id) references contribuinte
);

call isolar('credito_nao_tributario', 'instrucao_do_lancamento', 'remessa_para_inscricao', 'debito_remetido',
  'debito_devolvido', 'livro_da_divida', 'fundamentacao', 'inscricao_em_divida', 'debito_inscrito', 'corresponsavel', 'cda',
  'versao_da_cda', 'inscricao_da_cda', 'devedor_da_cda');
call somente_inclusao('credito_nao_tributario', 'debito_remetido', 'debito_devolvido', 'fundamentacao', 'debito_inscrito',
  'versao_da_cda', 'inscricao_da_cda', 'devedor_da_cda');
`,
};

import type { Migration } from '../../platform/index.js';

export const processosMigration: Migration = {
  name: '0062-processos',
  sql: `
create table tipo_de_processo (
  tenant_id uuid, id uuid,
  versao integer not null,
  ativo boolean not null,
  codigo text not null,
  primary key (tenant_id, id),
  unique (tenant_id, codigo)
);

create table versao_do_tipo_de_processo (
  tenant_id uuid, id uuid,
  tipo_id uuid not null,
  ato_id uuid not null,
  numero integer not null,
  definicao jsonb not null,
  primary key (tenant_id, id),
  unique (tenant_id, tipo_id, numero),
  foreign key (tenant_id, tipo_id) references tipo_de_processo,
  foreign key (tenant_id, ato_id) references ato
);

create table processo (
  tenant_id uuid, id uuid,
  versao_id uuid not null,
  contribuinte_id uuid,
  -- The account that asked. It gives access only to a case that has no contribuinte.
  conta_id uuid,
  imovel_id uuid,
  empresa_id uuid,
  origem_id uuid,
  -- The case to which it is joined, which is joined to none.
  principal_id uuid check (principal_id <> id),
  setor_id uuid,
  responsavel_id uuid,
  numero bigint not null,
  aberto_em timestamptz not null,
  concluido_em date check ((concluido_em is null) = (resultado is null)),
  prazo_da_etapa date,
  prazo_final date,
  passo integer not null,
  ano smallint not null,
  etapa smallint not null,
  nota smallint check (nota between 1 and 5),
  sigiloso boolean not null,
  visivel boolean not null,
  novidade boolean not null,
  tipo text not null,
  assunto text not null,
  situacao text not null,
  resultado text,
  comentario text,
  -- Who may take it now, and all who ever could: setor:ID, permissao:CODE or usuario:ID.
  fila text not null,
  acessos jsonb not null,
  equipe jsonb not null,
  respostas jsonb not null,
  primary key (tenant_id, id),
  unique (tenant_id, ano, numero),
  foreign key (tenant_id, versao_id) references versao_do_tipo_de_processo,
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, conta_id) references usuario,
  foreign key (tenant_id, imovel_id) references imovel,
  foreign key (tenant_id, empresa_id) references empresa,
  foreign key (tenant_id, origem_id) references processo,
  foreign key (tenant_id, principal_id) references processo,
  foreign key (tenant_id, setor_id) references setor,
  foreign key (tenant_id, responsavel_id) references usuario
);
create index on processo (tenant_id, contribuinte_id, id);
create index on processo (tenant_id, conta_id) where conta_id is not null;
create index on processo (tenant_id, imovel_id) where imovel_id is not null;
create index on processo (tenant_id, empresa_id) where empresa_id is not null;
create index on processo (tenant_id, origem_id) where origem_id is not null;
create index on processo (tenant_id, principal_id) where principal_id is not null;
create index on processo (tenant_id, responsavel_id) where concluido_em is null;
create trigger imutavel
  before update of tenant_id, id, versao_id, conta_id, origem_id, numero, ano, aberto_em, tipo, assunto, respostas
    or delete or truncate
  on processo execute function recusar_alteracao();
create trigger partes_imutaveis before update of contribuinte_id, imovel_id, empresa_id on processo
  for each row when (old.visivel) execute function recusar_alteracao();

create table debito_do_processo (
  tenant_id uuid, processo_id uuid, debito_id uuid,
  primary key (tenant_id, processo_id, debito_id),
  foreign key (tenant_id, processo_id) references processo,
  foreign key (tenant_id, debito_id) references debito
);

create table andamento (
  tenant_id uuid, id uuid,
  processo_id uuid not null,
  ato_id uuid not null,
  comunicacao_id uuid,
  -- The one whose attachments it takes out of the file.
  desentranha_id uuid,
  em timestamptz not null,
  numero integer not null,
  passo integer not null,
  publico boolean not null,
  do_interessado boolean not null,
  tipo text not null,
  titulo text not null,
  texto text,
  autor text not null,
  setor text,
  primary key (tenant_id, id),
  unique (tenant_id, processo_id, numero),
  foreign key (tenant_id, processo_id) references processo,
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, comunicacao_id) references comunicacao,
  foreign key (tenant_id, desentranha_id) references andamento
);
create index on andamento (tenant_id, ato_id);
create unique index on andamento (tenant_id, desentranha_id) where desentranha_id is not null;

create table exigencia (
  tenant_id uuid, id uuid,
  processo_id uuid not null,
  andamento_id uuid not null,
  comunicacao_id uuid,
  resposta_id uuid,
  -- Null until the ciência.
  prazo_ate date,
  encerrada_em date,
  -- The case waits for it.
  aguarda boolean not null,
  prazo jsonb not null,
  documentos jsonb not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, processo_id) references processo,
  foreign key (tenant_id, andamento_id) references andamento,
  foreign key (tenant_id, comunicacao_id) references comunicacao,
  foreign key (tenant_id, resposta_id) references andamento
);
create index on exigencia (tenant_id, processo_id, id);
create index on exigencia (tenant_id, comunicacao_id) where comunicacao_id is not null;

call isolar('tipo_de_processo', 'versao_do_tipo_de_processo', 'processo', 'debito_do_processo', 'andamento', 'exigencia');
call somente_inclusao('versao_do_tipo_de_processo', 'debito_do_processo', 'andamento');
`,
};

import type { Migration } from '../../platform/index.js';

export const protestoMigration: Migration = {
  name: '0057-protesto',
  sql: `
create table ligacao_com_a_cra (
  tenant_id uuid primary key references tenant,
  id uuid not null,
  canal text not null,
  apresentante text not null,
  codigo_do_credor text,
  nome text not null,
  cnpj text not null,
  logradouro text not null,
  numero text,
  cep text not null,
  declaracao text,
  corresponsaveis boolean not null,
  outros_estados boolean not null,
  anuencia_no_parcelamento boolean not null,
  convenio_id uuid,
  endereco text,
  namespace text,
  prefixo_da_acao text,
  parametros_com_sublinhado boolean not null,
  usuario text,
  senha text check ((canal = 'webservice') = (num_nulls(endereco, namespace, usuario, senha) = 0)),
  -- The first day whose answers may not all have been fetched.
  consultar_desde date not null,
  falada_em timestamptz,
  erro text,
  falhas integer not null,
  foreign key (tenant_id, convenio_id) references convenio
);

create table comarca_de_protesto (
  tenant_id uuid references tenant, id uuid,
  municipio text not null,
  atendido_por text,
  ultima_remessa integer not null,
  contato text,
  primary key (tenant_id, id),
  unique (tenant_id, municipio)
);

create table arquivo_da_cra (
  tenant_id uuid, id uuid,
  arquivo_id uuid not null,
  ato_id uuid not null,
  total bigint not null,
  titulos integer not null,
  tentativas integer not null,
  data date not null,
  tipo text not null,
  nome text not null,
  situacao text not null,
  mensagem text,
  -- Of what a received file says, however it was saved.
  impressao_digital text check ((situacao = 'recebido') = (impressao_digital is not null)),
  primary key (tenant_id, id),
  unique (tenant_id, impressao_digital),
  foreign key (tenant_id, arquivo_id) references arquivo,
  foreign key (tenant_id, ato_id) references ato
);
create index on arquivo_da_cra (tenant_id, data, tipo);
create index on arquivo_da_cra (tenant_id, id) where situacao in ('pendente', 'sem_resposta');

create table lote_de_protesto (
  tenant_id uuid, id uuid,
  ato_id uuid not null,
  numero bigint not null,
  enviar_em date not null,
  primary key (tenant_id, id),
  unique (tenant_id, numero),
  unique (tenant_id, ato_id, enviar_em),
  foreign key (tenant_id, ato_id) references ato
);

-- One presentation of one CDA.
create table protesto (
  tenant_id uuid, id uuid,
  cda_id uuid not null,
  lote_id uuid not null,
  contribuinte_id uuid not null,
  remessa_id uuid,
  pagamento_id uuid,
  anuencia_id uuid,
  numero bigint not null,
  valor bigint not null check (valor > 0),
  custas bigint not null,
  sequencial integer,
  enviado_em date check (num_nulls(enviado_em, remessa_id, sequencial) in (0, 3)),
  protocolado_em date,
  protestado_em date,
  encerrado_em date,
  anulado boolean not null,
  -- Its debts or its state changed, and nobody has yet looked at what follows from that.
  a_rever boolean not null default false,
  situacao text not null,
  numero_do_titulo text not null,
  devedor text not null,
  cpf_cnpj text not null,
  comarca text not null,
  cartorio text,
  protocolo text,
  -- Comarca, office, protocol and its date, by which a retorno may name the title.
  apontamento text,
  anuencia_por text check ((anuencia_por is null) = (anuencia_id is null)),
  motivo text,
  primary key (tenant_id, id),
  unique (tenant_id, numero),
  foreign key (tenant_id, cda_id) references cda,
  foreign key (tenant_id, lote_id) references lote_de_protesto,
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, remessa_id) references arquivo_da_cra,
  foreign key (tenant_id, pagamento_id) references pagamento,
  foreign key (tenant_id, anuencia_id) references documento
);
create index on protesto (tenant_id, cda_id);
create index on protesto (tenant_id, lote_id);
create index on protesto (tenant_id, contribuinte_id);
create index on protesto (tenant_id, remessa_id);
create index on protesto (tenant_id, situacao, id);
create index on protesto (tenant_id, apontamento);
create index on protesto (tenant_id, numero_do_titulo);
create index on protesto (tenant_id, protocolo);
create index on protesto (tenant_id, id) where a_rever;

create table debito_protestado (
  tenant_id uuid, protesto_id uuid, debito_id uuid,
  -- [[receita, componente, centavos], …] on the day of the remessa.
  linhas json not null,
  primary key (tenant_id, protesto_id, debito_id),
  foreign key (tenant_id, protesto_id) references protesto,
  foreign key (tenant_id, debito_id) references debito
);
create index on debito_protestado (tenant_id, debito_id);

-- Those whom the remessa named.
create table devedor_protestado (
  tenant_id uuid, contribuinte_id uuid, protesto_id uuid,
  primary key (tenant_id, contribuinte_id, protesto_id),
  foreign key (tenant_id, protesto_id) references protesto,
  foreign key (tenant_id, contribuinte_id) references contribuinte
);

create table pedido_ao_cartorio (
  tenant_id uuid, id uuid,
  protesto_id uuid not null,
  -- The file that took it.
  arquivo_id uuid,
  ato_id uuid not null,
  enviar_em date not null,
  automatico boolean not null,
  tipo text not null,
  situacao text not null,
  motivo text not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, protesto_id) references protesto,
  foreign key (tenant_id, arquivo_id) references arquivo_da_cra,
  foreign key (tenant_id, ato_id) references ato
);
create index on pedido_ao_cartorio (tenant_id, protesto_id);
create index on pedido_ao_cartorio (tenant_id, arquivo_id);
create index on pedido_ao_cartorio (tenant_id, id) where situacao = 'aguardando';

create table andamento_do_protesto (
  tenant_id uuid, id uuid,
  -- Null: the notary speaks of a title that is not known here.
  protesto_id uuid,
  arquivo_id uuid,
  pagamento_id uuid,
  ato_id uuid not null,
  conferencia_id uuid,
  dia date not null,
  descricao text not null,
  pendencia text,
  -- The layout's code, if it tells of what happened at the notary.
  ocorrencia text,
  -- These are of a line of a file.
  chave text,
  apontamento text,
  linha json check ((linha is null) = (chave is null)),
  primary key (tenant_id, id),
  unique (tenant_id, chave),
  foreign key (tenant_id, protesto_id) references protesto,
  foreign key (tenant_id, arquivo_id) references arquivo_da_cra,
  foreign key (tenant_id, pagamento_id) references pagamento,
  foreign key (tenant_id, ato_id) references ato,
  foreign key (tenant_id, conferencia_id) references ato
);
create index on andamento_do_protesto (tenant_id, protesto_id);
create index on andamento_do_protesto (tenant_id, arquivo_id);
create index on andamento_do_protesto (tenant_id, apontamento) where protesto_id is null;
create index on andamento_do_protesto (tenant_id, id) where pendencia is not null and conferencia_id is null;
create trigger imutavel
  before update of tenant_id, id, arquivo_id, ato_id, dia, descricao, ocorrencia, chave, apontamento, linha or delete or truncate
  on andamento_do_protesto execute function recusar_alteracao();

call isolar('ligacao_com_a_cra', 'comarca_de_protesto', 'arquivo_da_cra', 'lote_de_protesto', 'protesto',
            'debito_protestado', 'devedor_protestado', 'pedido_ao_cartorio', 'andamento_do_protesto');
call somente_inclusao('lote_de_protesto', 'debito_protestado', 'devedor_protestado');
`,
};

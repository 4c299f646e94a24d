import type { Migration } from '../../platform/index.js';

export const adnMigration: Migration = {
  name: '0044-adn',
  sql: `
create table ligacao_com_o_adn (
  tenant_id uuid, id uuid,
  ativa boolean not null,
  ambiente text not null,
  endereco_da_recepcao text,
  endereco_da_distribuicao text,
  endereco_do_cnc text,
  autoridade text,
  cpf_do_agente text,
  compartilhar_desde text not null,
  escriturar_desde text not null,
  primary key (tenant_id, id),
  unique (tenant_id)
);

create table servico_do_adn (
  tenant_id uuid, servico text,
  respondeu_em timestamptz,
  -- The last error, and how many there have been in a row.
  erro text,
  falhas integer not null default 0,
  primary key (tenant_id, servico)
);

-- It shares the id of the note, event or inscrição that it sends.
create table envio_ao_adn (
  tenant_id uuid, id uuid,
  tipo text not null,
  nfse_id uuid,
  -- The note's competência, and the place among its documents, the note itself being 0.
  mes text,
  posicao integer,
  empresa_id uuid,
  -- A digest of what the register said when it was queued.
  resumo text,
  situacao text not null default 'pendente',
  criado_em timestamptz not null,
  sequencial bigint,
  nbs text,
  tentativas integer not null default 0,
  tentar_em timestamptz,
  erros jsonb not null default '[]',
  entregue_em timestamptz,
  protocolo text,
  primary key (tenant_id, id),
  foreign key (tenant_id, nfse_id) references nfse,
  foreign key (tenant_id, empresa_id) references empresa
);
create unique index on envio_ao_adn (tenant_id, nfse_id, posicao) where nfse_id is not null;
create index on envio_ao_adn (tenant_id, situacao, mes, id) where situacao <> 'entregue';

create table cursor_do_adn (
  tenant_id uuid, tipo text,
  -- Everything up to the first is stored; the second is the highest that was seen.
  nsu bigint not null default 0,
  maior_visto bigint not null default 0,
  consultar_em timestamptz,
  primary key (tenant_id, tipo)
);

create table documento_do_adn (
  tenant_id uuid, id uuid,
  nsu bigint,
  recebido_em timestamptz not null,
  -- As it came, in gzip and base64, and the digest of what is inside.
  conteudo text not null,
  resumo text not null,
  tipo text not null,
  descricao text not null,
  -- Of the note that it is, or is about, and of the one that this note replaces.
  chave text,
  chave_da_substituida text,
  situacao text not null,
  observacao text,
  tentativas integer not null default 0,
  tentar_em timestamptz,
  nfse_id uuid,
  primary key (tenant_id, id),
  unique (tenant_id, resumo),
  foreign key (tenant_id, nfse_id) references nfse
);
create index on documento_do_adn (tenant_id, chave);
create index on documento_do_adn (tenant_id, chave_da_substituida) where chave_da_substituida is not null;
create index on documento_do_adn (tenant_id, nfse_id) where nfse_id is not null;
create index on documento_do_adn (tenant_id, situacao, id) where situacao <> 'escriturado';
create index on documento_do_adn (tenant_id, tentar_em, id) where tentar_em is not null;
create trigger imutavel before update of tenant_id, id, conteudo, resumo or delete or truncate
  on documento_do_adn execute function recusar_alteracao();

call isolar('ligacao_com_o_adn', 'servico_do_adn', 'envio_ao_adn', 'cursor_do_adn', 'documento_do_adn');
`,
};

import type { Migration } from '../../platform/index.js';

export const guiasMigration: Migration = {
  name: '0007-guias',
  sql: `
create table convenio (
  tenant_id uuid references tenant, id uuid,
  nome text not null,
  modalidade text not null,
  banco text not null,
  numero text not null,
  emissor text check ((emissor is not null) = (modalidade = 'arrecadacao')),
  chave_pix text,
  boleto jsonb check ((boleto is not null) = (modalidade = 'boleto')),
  proximo_nosso_numero bigint check ((proximo_nosso_numero is not null) = (modalidade = 'boleto')),
  emite boolean not null,
  exemplo boolean not null,
  primary key (tenant_id, id),
  unique (tenant_id, modalidade, banco, numero)
);
create unique index on convenio (tenant_id) where emite;

-- The newest row of a tributo and year is the one in use. Issued documents keep pointing at theirs.
create table mensagem_impressa (
  tenant_id uuid references tenant, id uuid,
  versao bigint not null,
  tributo text not null,
  -- Null: every year that has no message of its own.
  exercicio smallint,
  no_carne text,
  na_guia text,
  primary key (tenant_id, id),
  unique (tenant_id, versao)
);

create table carne (
  tenant_id uuid, id uuid,
  lancamento_id uuid not null,
  emitido_em date not null,
  -- A digest of what its guias depend on. When that changes, the lançamento gets another carnê.
  base text not null,
  mensagem_id uuid,
  ato_id uuid not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, lancamento_id) references lancamento,
  foreign key (tenant_id, mensagem_id) references mensagem_impressa,
  foreign key (tenant_id, ato_id) references ato
);
create index on carne (tenant_id, lancamento_id);

create table guia (
  tenant_id uuid, id uuid,
  carne_id uuid,
  contribuinte_id uuid,
  origem_id uuid,
  mensagem_id uuid,
  ato_id uuid not null,
  numero bigint not null,
  valor bigint not null check (valor > 0),
  vencimento date not null,
  emitida_em date not null,
  parcela smallint,
  exemplo boolean not null,
  tipo text not null,
  avisos jsonb not null,
  primary key (tenant_id, id),
  unique (tenant_id, numero),
  foreign key (tenant_id, carne_id) references carne,
  foreign key (tenant_id, contribuinte_id) references contribuinte,
  foreign key (tenant_id, mensagem_id) references mensagem_impressa,
  foreign key (tenant_id, ato_id) references ato,
  -- Whoever overpays must have somewhere to keep the credit.
  check (contribuinte_id is not null or origem_id is not null)
);
create index on guia (tenant_id, carne_id) where carne_id is not null;
create index on guia (tenant_id, ato_id) where carne_id is null;
create index on guia (tenant_id, contribuinte_id) where contribuinte_id is not null;

create table item_da_guia (
  tenant_id uuid, guia_id uuid, debito_id uuid,
  -- [[receita, componente, centavos], …]. A row for each line would make forty for every carnê.
  linhas json not null,
  primary key (tenant_id, guia_id, debito_id),
  foreign key (tenant_id, guia_id) references guia,
  foreign key (tenant_id, debito_id) references debito
);
create index on item_da_guia (tenant_id, debito_id);

create table cobranca (
  tenant_id uuid, id uuid,
  guia_id uuid not null,
  convenio_id uuid not null,
  tipo text not null,
  estado text not null,
  -- What a bank's report quotes: the 44 digits, the txid, or a boleto's convênio and nosso número.
  chave text collate "C" not null,
  copia_e_cola text,
  -- What the bank has still to be told, and why it refused or wrote off the charge.
  instrucao text,
  motivo text,
  -- The bank was asked to write it off, or did so by itself. A late acceptance then calls for nothing more.
  baixa_pedida boolean not null,
  nosso_numero text check ((nosso_numero is not null) = (tipo = 'boleto')),
  codigo_barras text collate "C" check ((codigo_barras is not null) = (tipo = 'boleto')),
  pagador jsonb,
  primary key (tenant_id, id),
  unique (tenant_id, chave),
  foreign key (tenant_id, guia_id) references guia,
  foreign key (tenant_id, convenio_id) references convenio
);
create index on cobranca (tenant_id, guia_id);
create index on cobranca (tenant_id, convenio_id, id) where instrucao is not null;
create index on cobranca (tenant_id, codigo_barras) where codigo_barras is not null;
create index on cobranca (tenant_id, copia_e_cola) where tipo <> 'pix' and copia_e_cola is not null;
-- Empty in a town that registers nothing, which is how the ledger learns at once that there is nothing to withdraw.
create index on cobranca (tenant_id, estado, id)
  where tipo not in ('codigo_de_barras', 'pix') and estado in ('pendente', 'rejeitada', 'ativa');
create trigger imutavel
  before update of tenant_id, id, guia_id, convenio_id, tipo, chave, nosso_numero, codigo_barras or delete or truncate
  on cobranca execute function recusar_alteracao();

call isolar('convenio', 'mensagem_impressa', 'carne', 'guia', 'item_da_guia', 'cobranca');
call somente_inclusao('mensagem_impressa', 'carne', 'guia', 'item_da_guia');
`,
};

import type { Migration } from '../../platform/index.js';

export const abrasfMigration: Migration = {
  name: '0043-abrasf',
  sql: `
-- What a provider sent, as it came and with its signatures: the proof of the act.
create table pedido_abrasf (
  tenant_id uuid, ato_id uuid,
  xml text not null,
  primary key (tenant_id, ato_id),
  foreign key (tenant_id, ato_id) references ato
);

create table lote_de_rps (
  tenant_id uuid, id uuid,
  ato_id uuid not null,
  empresa_id uuid not null,
  numero bigint not null,
  recebido_em timestamptz not null,
  processado_em timestamptz,
  protocolo text not null,
  versao text not null,
  canal text not null,
  situacao text not null,
  chaves_de_rps text[] not null,
  nfse_ids uuid[] not null,
  -- The errors that refused it, or else its notes' warnings.
  mensagens json not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, ato_id) references pedido_abrasf,
  foreign key (tenant_id, empresa_id) references empresa
);
create unique index on lote_de_rps (tenant_id, protocolo);
create unique index on lote_de_rps (tenant_id, empresa_id, numero) where situacao <> 'recusado';
create index on lote_de_rps (tenant_id, empresa_id, id);
create index on lote_de_rps (tenant_id, empresa_id) where situacao <> 'processado';

-- What the town signed at the time. The id is the note's, or that of the event that cancelled it.
create table xml_assinado (
  tenant_id uuid, id uuid,
  nfse_id uuid not null,
  versao text not null,
  xml text not null,
  primary key (tenant_id, id),
  foreign key (tenant_id, nfse_id) references nfse
);

call comprimir_depressa('pedido_abrasf', 'xml');
call comprimir_depressa('xml_assinado', 'xml');
call isolar('pedido_abrasf', 'lote_de_rps', 'xml_assinado');
call somente_inclusao('pedido_abrasf', 'xml_assinado');
`,
};

import type { Migration } from '../../platform/index.js';

export const simplesNacionalMigration: Migration = {
  name: '0036-simples-nacional',
  sql: `
-- Its money is the pagamento of the same retorno and nsr.
create table das_pago (
  tenant_id uuid, id uuid,
  retorno_id uuid not null,
  principal bigint not null,
  multa bigint not null,
  juros bigint not null,
  valor_do_das bigint not null,
  nsr integer not null,
  vencimento date,
  pago_em date not null,
  competencia text collate "C" not null,
  cnpj text collate "C" not null,
  numero text not null,
  banco text not null,
  -- A digest of what tells this payment from any other, in whatever file it comes.
  marca text collate "C" not null,
  primary key (tenant_id, id),
  unique (tenant_id, marca),
  foreign key (tenant_id, retorno_id) references retorno deferrable initially deferred
);
create index on das_pago (tenant_id, cnpj, competencia);
create index on das_pago (tenant_id, competencia, id);

call isolar('das_pago');
call somente_inclusao('das_pago');
`,
};

import { lerMapa, type Mapa } from '../../formats/planilha/index.js';
import { sql, type Migration, type Tx } from '../../platform/index.js';

export const mapasLembradosMigration: Migration = {
  name: '0025-mapas-lembrados',
  sql: `
create table mapa_lembrado (
  tenant_id uuid references tenant,
  -- A digest of the file's header.
  leiaute text,
  mapa jsonb not null,
  primary key (tenant_id, leiaute)
);
call isolar('mapa_lembrado');
`,
};

/** Only a suggestion for the next file with this header. The map that an import used is on record with its Tarefa. */
export async function lembrarMapa(tx: Tx, leiaute: string, mapa: Mapa): Promise<void> {
  await tx.query(sql`
    insert into mapa_lembrado (leiaute, mapa) values (${leiaute}, ${JSON.stringify(mapa)})
    on conflict (tenant_id, leiaute) do update set mapa = excluded.mapa`);
}

export async function mapaLembrado(tx: Tx, leiaute: string): Promise<Mapa | undefined> {
  const lembrado = await tx.first<{ mapa: unknown }>(sql`select mapa from mapa_lembrado where leiaute = ${leiaute}`);
  return lembrado && lerMapa(lembrado.mapa);
}

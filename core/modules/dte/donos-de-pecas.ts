import { readableRows, sql, type Sql, type Tx } from '../../platform/index.js';
import type { DonoDePecas } from '../pecas/index.js';
import { ENVIAR_PELO_DTE, VER_DTE } from './permissoes.js';
import { comOTeorAVista } from './sigilo.js';

async function daComunicacao(tx: Tx, qual: Sql) {
  const comunicacao = await comOTeorAVista(tx, qual);
  return comunicacao && { type: 'Comunicacao', records: [comunicacao] };
}

export const DONOS_DE_PECAS: readonly DonoDePecas[] = [
  { tipo: 'comunicado', enviam: [ENVIAR_PELO_DTE], ler: (tx, id) => daComunicacao(tx, sql`m.id = ${id}`) },
  {
    tipo: 'resposta_da_comunicacao',
    enviam: [],
    ler: (tx, id) =>
      daComunicacao(tx, sql`t.id = (select comunicacao_id from resposta_da_comunicacao where id = ${id})`),
  },
  {
    tipo: 'ciencia',
    enviam: [],
    ler: (tx, id) => daComunicacao(tx, sql`t.id = (select comunicacao_id from ciencia where id = ${id})`),
  },
  {
    tipo: 'adesao_ao_dte',
    enviam: [],
    async ler(tx, id) {
      const records = await tx.query(
        sql`select * from adesao_ao_dte t where id = ${id} and ${readableRows(tx, 'adesao_ao_dte', VER_DTE)}`,
      );
      return records.length > 0 ? { type: 'AdesaoAoDte', records } : undefined;
    },
  },
];

import { encontrado, Recusa } from '../../../kernel/index.js';
import {
  created,
  insertRows,
  newId,
  recordChanges,
  sql,
  takeTurn,
  type Act,
  type Tx,
} from '../../../platform/index.js';
import { contribuintePorId, type Contribuinte } from '../contribuinte.entity.js';

interface Distincao {
  id: string;
  umId: string;
  outroId: string;
}

/** Each verdict, by the records that stand for its two people today, the lower id first. */
export const DISTINCOES = sql`(
  select d.id, least(a.principal_id, b.principal_id) as um_id, greatest(a.principal_id, b.principal_id) as outro_id
  from distincao d join contribuinte a on a.id = d.um_id join contribuinte b on b.id = d.outro_id)`;

export function distincoesEntre(tx: Tx, umId: string, outroId: string): Promise<Distincao[]> {
  const [menor, maior] = [umId, outroId].sort();
  return tx.query(sql`select * from ${DISTINCOES} d where um_id = ${menor} and outro_id = ${maior}`);
}

/** Records that two look-alikes are two people or, with `distintos: false`, takes that back. */
export async function distinguirContribuintes(
  act: Act,
  pedido: { umId: string; outroId: string; distintos?: boolean | null },
): Promise<Contribuinte[]> {
  const achados = await contribuintePorId(act, [pedido.umId, pedido.outroId]);
  const um = encontrado(achados[0], 'o contribuinte', 'umId');
  const outro = encontrado(achados[1], 'o contribuinte', 'outroId');
  if (um.id === outro.id) throw new Recusa('OPERACAO_RECUSADA', 'Os dois já são o mesmo cadastro.', 'outroId');

  await takeTurn(act, 'distincao');
  const anteriores = await distincoesEntre(act, um.id, outro.id);
  if (pedido.distintos === false) {
    await act.query(sql`delete from distincao where id = any(${anteriores.map(({ id }) => id)})`);
    await recordChanges(
      act,
      anteriores.map(({ id, ...antes }) => ({ assunto: 'distincao', assuntoId: id, antes, depois: null })),
    );
  } else if (anteriores.length === 0) {
    const nova = { id: newId(), umId: um.id, outroId: outro.id };
    await insertRows(act, 'distincao', [nova]);
    await recordChanges(act, [created('distincao', nova)]);
  }
  return [um, outro];
}

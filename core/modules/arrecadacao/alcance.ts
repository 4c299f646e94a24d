import { distintos, garantido, indexar } from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import { travarDebitos, type Debito } from '../debitos/index.js';
import { guiaPorId, itensPorGuia } from '../guias/index.js';
import type { Oferta } from './aplicar.js';
import type { Pagamento } from './pagamento.js';

/** Debts and payments that can affect one another, because guias tie them together. */
export interface Alcance {
  readonly debitos: Map<string, Debito>;
  readonly ofertas: Map<string, Oferta>;
  /** Every payment on record that is applied to a guia of these debts, in the order of arrival. */
  readonly pagamentos: Pagamento[];
}

async function lerOfertas(
  act: Act,
  guiaIds: readonly (string | null)[],
  ofertas: Map<string, Oferta>,
): Promise<string[]> {
  const ids = distintos(guiaIds.flatMap((id) => (id === null || ofertas.has(id) ? [] : id)));
  if (ids.length === 0) return [];
  const [guias, itens] = await Promise.all([guiaPorId(act, ids), itensPorGuia(act, ids)]);
  ids.forEach((id, indice) => ofertas.set(id, { ...garantido(guias[indice]), itens: garantido(itens[indice]) }));
  return itens.flat().map(({ debitoId }) => debitoId);
}

/** Locks these debts, those of these guias, and all that their payments reach. */
export async function travarAlcance(
  act: Act,
  guiaIds: readonly (string | null)[],
  debitoIds: readonly string[],
): Promise<Alcance> {
  const ofertas = new Map<string, Oferta>();
  let ids = distintos([...debitoIds, ...(await lerOfertas(act, guiaIds, ofertas))]);
  await act.query(sql`savepoint alcance`);
  for (;;) {
    const debitos = indexar(await travarDebitos(act, ids), ({ id }) => id);
    const pagamentos = await act.query<Pagamento>(sql`
      select * from pagamento
      where guia_id = any(array(select distinct guia_id from item_da_guia where debito_id = any(${ids})))
        and estorno_id is null order by id`);
    const alcancados = await lerOfertas(
      act,
      pagamentos.map(({ guiaId }) => guiaId),
      ofertas,
    );
    if (alcancados.every((id) => debitos.has(id))) {
      await act.query(sql`release savepoint alcance`);
      return { debitos, ofertas, pagamentos };
    }
    // Lets go and takes them all again, as locks added out of id order could deadlock.
    await act.query(sql`rollback to savepoint alcance`);
    ids = distintos([...ids, ...alcancados]);
  }
}

import { distintos, garantido, indexar } from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import { travarDebitos, type Debito } from '../debitos/index.js';
import { guiaPorId, itensPorGuia } from '../guias/index.js';
import { sucessoesDe, type Sucessoes } from '../lancamentos/index.js';
import type { GuiaComItens } from './oferta.js';
import type { Pagamento } from './pagamento.js';

/** Debts and payments that can affect one another, because guias or revisions tie them together. */
export interface Alcance extends Pick<Sucessoes, 'sucessores'> {
  readonly debitos: ReadonlyMap<string, Debito>;
  readonly guias: ReadonlyMap<string, GuiaComItens>;
  /** Every payment, reversed or not, of any guia of these debts. */
  readonly pagamentos: readonly Pagamento[];
}

/** Adds to `guias` those that it lacks, and gives their debts. */
async function lerGuias(
  act: Act,
  guiaIds: readonly (string | null)[],
  guias: Map<string, GuiaComItens>,
): Promise<string[]> {
  const ids = distintos(guiaIds.flatMap((id) => (id === null || guias.has(id) ? [] : id)));
  if (ids.length === 0) return [];
  const [lidas, itens] = await Promise.all([guiaPorId(act, ids), itensPorGuia(act, ids)]);
  ids.forEach((id, indice) => guias.set(id, { ...garantido(lidas[indice]), itens: garantido(itens[indice]) }));
  return itens.flat().map(({ debitoId }) => debitoId);
}

/** Locks these debts, those of these guias, and all that they reach. */
export async function travarAlcance(
  act: Act,
  guiaIds: readonly (string | null)[],
  debitoIds: readonly string[],
): Promise<Alcance> {
  const guias = new Map<string, GuiaComItens>();
  let ids = distintos([...debitoIds, ...(await lerGuias(act, guiaIds, guias))]);
  await act.query(sql`savepoint alcance`);
  for (;;) {
    const travados = await travarDebitos(act, ids);
    const { sucessores, debitoIds: parentes } = await sucessoesDe(
      act,
      distintos(travados.map(({ lancamentoId }) => lancamentoId)),
    );
    const pagamentos = await act.query<Pagamento>(sql`
      select * from pagamento
      where guia_id = any(array(select distinct guia_id from item_da_guia where debito_id = any(${ids})))
      order by id`);
    const alcancados = [
      ...parentes,
      ...(await lerGuias(
        act,
        pagamentos.map(({ guiaId }) => guiaId),
        guias,
      )),
    ];
    const debitos = indexar(travados, ({ id }) => id);
    if (alcancados.every((id) => debitos.has(id))) {
      await act.query(sql`release savepoint alcance`);
      return { debitos, guias, sucessores, pagamentos };
    }
    // Lets go and takes them all again, as locks added out of id order could deadlock.
    await act.query(sql`rollback to savepoint alcance`);
    ids = distintos([...ids, ...alcancados]);
  }
}

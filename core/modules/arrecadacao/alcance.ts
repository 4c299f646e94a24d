import { distintos, garantido, idsDe, indexar } from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import { travarDebitos, type Debito } from '../debitos/index.js';
import { guiaPorId, itensPorGuia } from '../guias/index.js';
import { sucessoesDe, type Sucessoes } from '../lancamentos/index.js';
import type { GuiaComItens } from './oferta.js';
import type { Pagamento } from './pagamento.js';
import { usosDe, type UsoComDebitos } from './uso.js';

/** Debts and payments that can affect one another, because guias, revisions or offsets tie them together. */
export interface Alcance extends Pick<Sucessoes, 'sucessores'> {
  readonly debitos: ReadonlyMap<string, Debito>;
  readonly guias: ReadonlyMap<string, GuiaComItens>;
  /** Every payment, reversed or not, of any guia of these debts. */
  readonly pagamentos: readonly Pagamento[];
  readonly usos: readonly UsoComDebitos[];
}

export interface Partida {
  readonly guiaIds?: readonly (string | null)[];
  readonly debitoIds?: readonly string[];
  readonly pagamentoIds?: readonly string[];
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

/** Locks these debts, those of these guias and payments, and all that they reach. */
export async function travarAlcance(
  act: Act,
  { guiaIds = [], debitoIds = [], pagamentoIds = [] }: Partida,
): Promise<Alcance> {
  let fontes = pagamentoIds;
  const guias = new Map<string, GuiaComItens>();
  let ids = distintos([...debitoIds, ...(await lerGuias(act, guiaIds, guias))]);
  await act.query(sql`savepoint alcance`);
  for (;;) {
    const travados = await travarDebitos(act, ids);
    const { sucessores, debitoIds: parentes } = await sucessoesDe(
      act,
      distintos(travados.map(({ lancamentoId }) => lancamentoId)),
    );
    const lidos = await act.query<Pagamento>(sql`
      select * from pagamento
      where guia_id = any(array(select distinct guia_id from item_da_guia where debito_id = any(${ids})))
      union all select * from pagamento where id = any(${fontes})
      order by id`);
    const porId = indexar(lidos, ({ id }) => id);
    const pagamentos = [...porId.values()];
    const usos = await usosDe(act, idsDe(pagamentos), ids);
    const alcancados = [
      ...parentes,
      ...usos.flatMap((uso) => uso.debitoIds),
      ...(await lerGuias(
        act,
        pagamentos.map(({ guiaId }) => guiaId),
        guias,
      )),
    ];
    const debitos = indexar(travados, ({ id }) => id);
    if (alcancados.every((id) => debitos.has(id)) && usos.every(({ pagamentoId }) => porId.has(pagamentoId))) {
      await act.query(sql`release savepoint alcance`);
      return { debitos, guias, sucessores, pagamentos, usos };
    }
    // Lets go and takes them all again, as locks added out of id order could deadlock.
    await act.query(sql`rollback to savepoint alcance`);
    ids = distintos([...ids, ...alcancados]);
    fontes = distintos([...fontes, ...usos.map(({ pagamentoId }) => pagamentoId)]);
  }
}

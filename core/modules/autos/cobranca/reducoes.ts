// CTN, art. 142, § 5º: a fine is cut for whoever settles its whole item early.
import { Decimal, distintos, formatarData, idsDe, type Data } from '../../../kernel/index.js';
import { loadAll, sql } from '../../../platform/index.js';
import {
  debitosEmAberto,
  faseDe,
  quaisTemReducao,
  type Debito,
  type FormaDeQuitar,
  type Reducao,
} from '../../debitos/index.js';
import { ehDeAuto, itemComOAuto, type ItemComOAuto } from './origem.js';
import { ehMulta } from './receitas.js';

/** What the fine earns if `abertos`, which are all of the item's open debts, are settled on that day. */
export function reducaoDoItem(
  item: ItemComOAuto,
  abertos: readonly Debito[],
  forma: FormaDeQuitar,
  dia: Data,
): Reducao | undefined {
  if (!abertos.some(ehMulta) || abertos.some((debito) => faseDe(debito) !== 'exercicio')) return undefined;
  const ate = item.prazoAte && dia <= item.prazoAte ? item.prazoAte : null;
  const percentual = Decimal.de(item.reducoes[`${forma}${ate ? 'NoPrazo' : 'Depois'}`]);
  if (percentual.ehZero()) return undefined;
  const quando = ate && forma === 'pagamento' ? `, até ${formatarData(ate)}` : '';
  const quanto = `No auto nº ${item.auto}, a multa do item quitado por inteiro tem redução de ${percentual.formatar()}%${quando}`;
  return { percentual: percentual.toString(), ate, aviso: `${quanto} (${item.reducoes.fundamento}).` };
}

export const reduzirAsMultas = quaisTemReducao.handler(async (tx, { debitos, forma, reducoes }) => {
  const multas = debitos.filter((debito) => ehDeAuto(debito) && ehMulta(debito));
  if (multas.length === 0) return;
  const [itemIds, juntos] = [distintos(multas.map(({ origemId }) => origemId)), new Set(idsDe(debitos))];
  const itemDe = await loadAll(tx, itemComOAuto, itemIds);
  const abertos = (await debitosEmAberto(tx, sql`d.origem_id = any(${itemIds})`)).map(({ debito }) => debito);
  for (const { id, origemId } of multas) {
    const seus = abertos.filter((debito) => debito.origemId === origemId);
    const reducao =
      seus.every((debito) => juntos.has(debito.id)) && reducaoDoItem(itemDe(origemId), seus, forma, tx.hoje);
    if (reducao) reducoes.set(id, reducao);
  }
});

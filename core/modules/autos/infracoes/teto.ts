import { garantido } from '../../../kernel/index.js';
import { tetoDaMulta, type Teto } from '../../../legislacao/index.js';
import type { Tx } from '../../../platform/index.js';
import { itemPorId } from '../auto.js';
import { infracaoPorId } from './infracao.js';

/** The share of an item's tax that its fine may never pass, if it demands any. */
export async function tetoDoItem(tx: Tx, itemId: string): Promise<Teto | undefined> {
  const item = garantido((await itemPorId(tx, [itemId]))[0]);
  if (item.tributo === 0n) return undefined;
  return tetoDaMulta(garantido((await infracaoPorId(tx, [item.infracaoId]))[0]), item.tributo, item);
}

import { avulso, rascunho } from '../avulsa.js';

export default async function (town) {
  await rascunho(town, await avulso(town));
}

import { certificar } from '../assinaturas.js';

export default async function (town) {
  await certificar(town);
}

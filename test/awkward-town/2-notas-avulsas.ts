import { rascunho } from '../avulsa.js';

export default async function ({ town, maria, joao }) {
  await rascunho(town, joao.empresa, { tomador: { nome: 'Cliente alheio' } });
  return [await rascunho(town, maria.empresa, { tomador: { nome: 'Cliente de Maria' } })];
}

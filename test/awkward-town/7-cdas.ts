import { MARIA } from '../town.js';

/** The CDAs that the steps before issued in her name, with their papers. */
export default async function ({ town }) {
  const { cdas } = await town.query('{ cdas(first: 50) { nodes { id documento { id } contribuinte { cpfCnpj } } } }');
  return cdas.nodes.filter(({ contribuinte }) => contribuinte.cpfCnpj === MARIA).flatMap((cda) => [cda, cda.documento]);
}

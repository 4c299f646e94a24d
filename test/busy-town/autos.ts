import { comAuto, darCiencia, TRES_ITENS } from '../autos.js';
import { MARIA } from '../town.js';

/** An auto of one fine, served. */
export default async function (town) {
  const { hoje } = (await town.query('{ municipio { hoje } }')).municipio;
  await darCiencia(town, await comAuto(town, (await town.contribuinte(MARIA)).id, TRES_ITENS.slice(2)), hoje);
  const item =
    '{ infracao: "falta_de_declaracao", descricao: "Sem declaração", ocorridaEm: "2024-12-10", complementar: true }';
  town.requests = { ...town.requests, simularAuto: { given: { 'input.itens': `[${item}]` } } };
}

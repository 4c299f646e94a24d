import { CASA, HEADER } from '../town.js';

export default async (town) => {
  await town.importarArquivo(`${HEADER}\n${CASA}`, { mapa: { campos: {} }, simular: true });
  await town.lancar(2026, { simular: true });
};

import { MARIA } from '../town.js';
import { EMBARGO, emitirMedida, fiscalizar } from '../urbana.js';

export default async function (town) {
  const processoId = await fiscalizar(town, {
    local: 'Beco do Sol',
    contribuinteId: (await town.contribuinte(MARIA)).id,
  });
  await emitirMedida(town, processoId, EMBARGO);
}

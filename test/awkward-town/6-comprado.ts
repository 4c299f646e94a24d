import { registrosDosImoveis } from '../divida.js';
import { comDividaCobrada } from '../execucao.js';
import { JOAO } from '../town.js';

/** She buys from João, and answers for its debts. Their CDA, protest, suit and agreement remain his. */
export default async function ({ town, maria }) {
  await comDividaCobrada(town, 'comprado', JOAO, 'João Alheio', 3);
  await town.mutate('definirTitulares', {
    imovelId: (await town.imovel('comprado')).id,
    titulares: [{ contribuinteId: maria.contribuinteId }],
    desde: '2025-01-15',
  });
  return registrosDosImoveis(town, 'comprado');
}

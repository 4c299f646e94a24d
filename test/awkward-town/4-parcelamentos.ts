import { registrosDosImoveis } from '../divida.js';
import { comAcordoEmSantarem, lerParcelamento } from '../parcelamento.js';
import { JOAO, MARIA } from '../town.js';

export default async function ({ town }) {
  await comAcordoEmSantarem(town, 'parcelado-alheio', JOAO, 'João Alheio');
  const dela = await comAcordoEmSantarem(town, 'parcelado', MARIA, 'Maria da Conceição');
  const { documentos } = await lerParcelamento(town, dela.id, 'documentos { id }');
  return [dela, ...dela.guias, ...documentos, ...(await registrosDosImoveis(town, 'parcelado'))];
}

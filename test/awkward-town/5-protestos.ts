import { cartorioDiz, comTituloEmSantarem } from '../cra.js';
import { registrosDosImoveis } from '../divida.js';
import { JOAO, MARIA } from '../town.js';

async function comAnuencia(town, inscricao, cpfCnpj, nome) {
  const { id, cdaId } = await comTituloEmSantarem(town, inscricao, cpfCnpj, nome);
  await cartorioDiz(town, { cdaId, ocorrencia: '2' });
  const pedido = { protestoId: id, tipo: 'AUTORIZA_CANCELAMENTO', motivo: 'Motivo alheio' };
  const { anuencia } = await town.mutate('pedirAoCartorio', pedido, 'protesto { anuencia { id } }');
  return [{ id }, anuencia];
}

export default async function ({ town }) {
  await comAnuencia(town, 'protestado-alheio', JOAO, 'João Alheio');
  const dela = await comAnuencia(town, 'protestado', MARIA, 'Maria da Conceição');
  return [...dela, ...(await registrosDosImoveis(town, 'protestado'))];
}

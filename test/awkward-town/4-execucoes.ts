import { registrosDosImoveis } from '../divida.js';
import { comExecucaoEmSantarem, comProcuradoria, processo } from '../execucao.js';
import { JOAO } from '../town.js';

export default async function ({ town }) {
  await comProcuradoria(town);
  await (await comExecucaoEmSantarem(town, 'executado-alheio', JOAO, 'João Alheio')).ajuizar();
  const ajuizada = await comExecucaoEmSantarem(town, 'executado');
  await ajuizada.ajuizar({ processo: processo(2) });
  // Its debts are hers to see, and the suit that is being prepared is not.
  await comExecucaoEmSantarem(town, 'por-ajuizar');
  return [{ id: ajuizada.execucaoId }, ...(await registrosDosImoveis(town, 'executado', 'por-ajuizar'))];
}

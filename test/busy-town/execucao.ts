import { ajustar } from '../ajustes.js';
import { comExecucaoEmSantarem, comProcuradoria } from '../execucao.js';

export default async function (town) {
  await comProcuradoria(town);
  const { ajuizar, garantir } = await comExecucaoEmSantarem(town, 'executado', '15350946056', 'Sebastião Executado');
  await ajuizar();
  await ajustar(town, 'converterDeposito', { garantiaId: await garantir('DEPOSITO', '2025-01-15', '10.00') });
}

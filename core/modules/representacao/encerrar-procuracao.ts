import type { Act } from '../../platform/index.js';
import { avisarDoEncerramento } from './avisos.js';
import type { Encerramento, Procuracao } from './procuracao.entity.js';

export async function encerrar(act: Act, procuracao: Procuracao, por: Encerramento): Promise<Procuracao> {
  Object.assign(procuracao, { encerradaEm: act.agora, encerradaPor: por });
  if (por !== 'substituicao') await avisarDoEncerramento(act, procuracao);
  return procuracao;
}

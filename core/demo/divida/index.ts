import type { Roteiro } from '../roteiro.js';
import { planejarCobranca } from './cobranca.js';
import { planejarExecucoes } from './execucoes.js';
import { planejarInscricoes } from './inscricoes.js';
import { planejarParcelamentos } from './parcelamentos.js';
import { planejarPrescricao } from './prescricao.js';
import { planejarProtestos } from './protestos.js';

/** Debt recovery, in the order of its steps. Each part puts its own dated steps in the story. */
export function planejarDivida(roteiro: Roteiro): void {
  planejarInscricoes(roteiro);
  planejarParcelamentos(roteiro);
  planejarCobranca(roteiro);
  planejarProtestos(roteiro);
  planejarPrescricao(roteiro);
  planejarExecucoes(roteiro);
}

import type { Data } from '../../kernel/index.js';

/** In the order in which a debt goes through them. It may skip the protest. */
export const FASES = ['exercicio', 'divida_ativa', 'protesto', 'execucao'] as const;
export type Fase = (typeof FASES)[number];

export interface MudancaDeFase {
  readonly fase: Fase;
  readonly desde: Data;
}

export const ordemDaFase = (fase: Fase): number => FASES.indexOf(fase);

/**
 * The phases that a payment made on that day finds the debt to have reached. One that it went back from is as if it had
 * never been. A change counts from the next day, so that it is the same whether a payment of its own day came before or after.
 */
export function fasesAlcancadas(mudancas: readonly MudancaDeFase[], dia: Data): MudancaDeFase[] {
  let alcancadas: MudancaDeFase[] = [];
  for (const mudanca of mudancas.filter(({ desde }) => desde < dia)) {
    alcancadas = alcancadas.filter(({ fase }) => ordemDaFase(fase) <= ordemDaFase(mudanca.fase));
    if (mudanca.fase !== (alcancadas.at(-1)?.fase ?? 'exercicio')) alcancadas.push(mudanca);
  }
  return alcancadas;
}

import type { Standing } from './ui';

/** How far the collection of a debt has gone, in order. */
export const FASES = {
  EXERCICIO: ['Em cobrança ordinária', 'gray'],
  DIVIDA_ATIVA: ['Em dívida ativa', 'yellow'],
  PROTESTO: ['Em protesto', 'red'],
  EXECUCAO: ['Em execução fiscal', 'red'],
} as const satisfies Record<string, Standing>;

/** The badges beside a debt's situação: its phase, past the ordinary one, and the labels of what holds it. */
export const andamentoDe = (fase: keyof typeof FASES, bloqueios: readonly string[]): Standing[] => [
  ...(fase === 'EXERCICIO' ? [] : [FASES[fase]]),
  ...[...new Set(bloqueios)].map((rotulo): Standing => [rotulo, 'blue']),
];

/** Suspensions are left out, since they are the debt's situação. */
export const rotulosDe = (bloqueios: readonly { suspensao: boolean; rotulo: string }[]): string[] =>
  bloqueios.flatMap(({ suspensao, rotulo }) => (suspensao ? [] : rotulo));

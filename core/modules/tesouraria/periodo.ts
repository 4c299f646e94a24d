import { diasEntre, entradaInvalida, formatarData, type Data } from '../../kernel/index.js';

const MAXIMO_DE_DIAS = 366;

/** Accounting days, both included. */
export interface Periodo {
  readonly de: Data;
  readonly ate: Data;
}

export function exigirOrdem({ de, ate }: Periodo): void {
  if (ate < de) throw entradaInvalida('ate', `O período termina em ${formatarData(ate)}, antes de começar.`);
}

export function exigirAteUmAno(periodo: Periodo): void {
  exigirOrdem(periodo);
  if (diasEntre(periodo.de, periodo.ate) >= MAXIMO_DE_DIAS)
    throw entradaInvalida('ate', 'Um resumo cobre no máximo um ano. Encurte o período.');
}

export const descreverPeriodo = ({ de, ate }: Periodo): string =>
  de === ate ? formatarData(de) : `${formatarData(de)} a ${formatarData(ate)}`;

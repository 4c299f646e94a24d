import { entradaInvalida, type Data } from '../../kernel/index.js';
import { LinhaDoTempo, type Datado } from '../periodos.js';
import type { Programa, ProgramaDeclarado } from './programa.js';

/** What the town's tax code asks of every agreement, and no programme can override. */
export interface LimitesDoParcelamento extends Datado {
  readonly fundamento: string;
  readonly somenteInscritos?: boolean;
  readonly umSoTributo?: boolean;
  readonly maximoDePrestacoes?: number;
  readonly reparcelamentos?: number;
}

export interface LeiDoParcelamento {
  readonly limites?: readonly LimitesDoParcelamento[];
  /** Copied to a town that has no programme. From then on they are its staff's. */
  readonly programas?: readonly ProgramaDeclarado[];
}

export const limitesEm = (lei: LeiDoParcelamento | undefined, dia: Data): LimitesDoParcelamento | undefined =>
  new LinhaDoTempo('', lei?.limites ?? []).vigentesEm(dia)[0];

/** A limit may come into force after a programme was saved. */
export function sobOsLimites<P extends Programa>(programa: P, limites: LimitesDoParcelamento | undefined): P {
  if (!limites) return programa;
  return {
    ...programa,
    fases: programa.fases.filter((fase) => !limites.somenteInscritos || fase !== 'exercicio'),
    misturaTributos: programa.misturaTributos && !limites.umSoTributo,
    maximoDePrestacoes: Math.min(programa.maximoDePrestacoes, limites.maximoDePrestacoes ?? Infinity),
    reparcelamentos: Math.min(programa.reparcelamentos, limites.reparcelamentos ?? Infinity),
  };
}

/** Each limit in words, with the field of a programme that it bounds. */
export function limitesPorExtenso(limites: LimitesDoParcelamento): { campo: keyof Programa; texto: string }[] {
  const { somenteInscritos, umSoTributo, maximoDePrestacoes, reparcelamentos } = limites;
  const textos = {
    fases: somenteInscritos && 'Só se parcelam débitos inscritos em dívida ativa.',
    misturaTributos: umSoTributo && 'Um parcelamento não mistura tributos.',
    maximoDePrestacoes: maximoDePrestacoes !== undefined && `O máximo de prestações é ${maximoDePrestacoes}.`,
    reparcelamentos: reparcelamentos !== undefined && `O máximo de reparcelamentos de um débito é ${reparcelamentos}.`,
  };
  return Object.entries(textos).flatMap(([campo, texto]) => (texto ? { campo: campo as keyof Programa, texto } : []));
}

export function exigirOsLimites(programa: Programa, limites: LimitesDoParcelamento | undefined): void {
  if (!limites) return;
  const limitado = sobOsLimites(programa, limites);
  for (const { campo, texto } of limitesPorExtenso(limites)) {
    if (JSON.stringify(limitado[campo]) !== JSON.stringify(programa[campo]))
      throw entradaInvalida(campo, `${texto} Fundamento: ${limites.fundamento}`);
  }
}

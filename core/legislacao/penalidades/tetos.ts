// The most that a tax fine may come to, whatever the town's law says.
import type { Centavos } from '../../kernel/index.js';
import type { RegraDeInfracao } from './infracao.js';

export interface Agravantes {
  readonly dolo: boolean;
  readonly reincidencia: boolean;
}

export interface Teto {
  readonly percentual: number;
  readonly sobre: 'tributo' | 'operacao';
  readonly fundamento: string;
}

/** `tributo` is the tax demanded or, for an accessory duty, the one related to it. */
export function tetoDaMulta(
  { especie, multa }: Pick<RegraDeInfracao, 'especie' | 'multa'>,
  tributo: Centavos,
  { dolo, reincidencia }: Agravantes,
): Teto | undefined {
  if (especie === 'principal') {
    const percentual = reincidencia ? 150 : dolo ? 100 : 75;
    return { percentual, sobre: 'tributo', fundamento: `CTN, art. 113-A${dolo ? '; STF, Tema 863' : ''}` };
  }
  if (especie === 'urbana' || multa.base === 'fixa') return undefined;
  const [agravada, fundamento] = [dolo || reincidencia, 'STF, Tema 487'];
  return tributo > 0n
    ? { percentual: agravada ? 100 : 60, sobre: 'tributo', fundamento }
    : { percentual: agravada ? 30 : 20, sobre: 'operacao', fundamento };
}

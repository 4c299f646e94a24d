import type { Data } from '../../kernel/index.js';
import { Hook, type Tx } from '../../platform/index.js';
import type { Linha, NovoMovimento } from '../debitos/index.js';
import type { Oferta } from './oferta.js';

/** The agreements under which some guias are paid. Like `Saldos`, it follows a run of movimentos in memory. */
export interface Acordos {
  /** What settles the guia's instalments on that day; `undefined` if its agreement had ended by then. */
  devido(guia: Oferta, dia: Data, comoEmitida: boolean): Linha[] | undefined;
  /** The discounts that a payment earns by these movimentos, which have not been added yet. */
  abatimentos(guia: Oferta, dia: Data, feitos: readonly NovoMovimento[]): NovoMovimento[];
  somar(movimentos: readonly NovoMovimento[]): void;
}

/** Asks whoever keeps the agreements for those of these guias, with nothing paid yet. `saldoDe` ignores holds. */
export const acordosDasGuias = new Hook<
  {
    readonly guiaIds: readonly string[];
    readonly saldoDe: (debitoId: string, dia: Data) => readonly Linha[];
    acordos?: Acordos;
  },
  Tx
>();

import type { Data } from '../../kernel/index.js';
import { Hook, type Tx } from '../../platform/index.js';
import type { Linha, NovoMovimento } from '../debitos/index.js';

/** What some money is put towards: the instalments of a guia or, for an offset, all those of an agreement. */
export interface AlvoNoAcordo {
  /** The guia's, or the agreement's. */
  readonly id: string;
  readonly itens: readonly { readonly debitoId: string }[];
  /** The debt that has taken the place of each cancelled one. */
  readonly substitutos: ReadonlyMap<string, string>;
}

/** The agreements under which some money is paid. Like `Saldos`, it follows a run of movimentos in memory. */
export interface Acordos {
  /** What settles each open instalment on that day, earliest first; `undefined` if the agreement had ended by then. */
  devido(alvo: AlvoNoAcordo, dia: Data, comoEmitida: boolean): Linha[][] | undefined;
  /** The discounts that these movimentos earn. They have not been added yet. */
  abatimentos(alvo: AlvoNoAcordo, dia: Data, feitos: readonly NovoMovimento[]): NovoMovimento[];
  somar(movimentos: readonly NovoMovimento[]): void;
}

/** Asks whoever keeps the agreements for these, and those of these guias, with nothing paid yet. `saldoDe` ignores holds. */
export const lerAcordos = new Hook<
  {
    readonly guiaIds: readonly string[];
    readonly acordoIds: readonly string[];
    readonly saldoDe: (debitoId: string, dia: Data) => readonly Linha[];
    acordos?: Acordos;
  },
  Tx
>();

/** Runs with the ids of debts whose share of an instalment has just been paid or reopened, if only in its charges. */
export const prestacoesMudaram = new Hook<readonly string[]>();

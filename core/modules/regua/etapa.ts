import type { Data } from '../../kernel/index.js';
import type { Act, Sql, Tx } from '../../platform/index.js';
import type { Linha, NomeDaEtapa, Regua } from './regua.js';

export interface Passo {
  readonly regua: Regua;
  readonly etapa: NomeDaEtapa;
  /** Offers again what the step returned lately. */
  readonly reexaminar: boolean;
  /** It is to be undone. */
  readonly simular: boolean;
}

export interface Devolvido {
  readonly alvoId: string;
  readonly motivo: string;
}

/** A step, as a thin layer over another module's batch operation. Its target is what that takes: a debt, an inscription or a CDA. */
export interface Etapa {
  /**
   * Gives one row if the open debt `t` has yet to take the step: its `alvo_id`, and `desde`, the day from which the town's
   * days count. That is null while the fact before it is missing.
   */
  espera(termos: { regua: Regua; linha: Linha; hoje: Data }): Sql;
  /** The condition that the debt `t` took the step before, and it was undone. Taking it again is for a person to decide. */
  readonly desfeita?: { readonly condicao: Sql; readonly motivo: string };
  /** What keeps the whole town from it, such as having no certificate. */
  impedimento?(tx: Tx): Promise<string | undefined>;
  /** Gives the targets that it would not take. */
  executar(act: Act, alvoIds: readonly string[], passo: Passo): Promise<Devolvido[]>;
  /** Once, at the end of a real run in which the step took something. */
  concluir?(act: Act): Promise<void>;
}

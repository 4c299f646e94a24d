import type { Data, Decimal } from '../../kernel/index.js';
import type { Indice } from '../indices/indices.js';
import type { Norma } from '../norma.js';
import type { Parametro } from '../parametros/parametro.js';

/** What a late-charge rule is given. Amounts are in reais. */
export interface Atraso {
  readonly principal: Decimal;
  readonly vencimento: Data;
  readonly pagamento: Data;
  /** Days since the due date itself. */
  readonly dias: number;
  /** Calendar months turned: from 31 March to 1 April is 1. */
  readonly meses: number;
  /** What the SELIC yields on the principal over the delay. Correção and juros together never pass it. */
  readonly selic: Decimal;
  /** A parameter's value on the due date, or on another date. */
  readonly valor: <T>(parametro: Parametro<T>, data?: Data) => T;
  /** An index compounded from the due month to the month before payment: 0.0483 for 4.83%. */
  readonly variacao: (indice: Indice) => Decimal;
}

export interface AtrasoCorrigido extends Atraso {
  /** The principal plus its correção. */
  readonly corrigido: Decimal;
}

/**
 * How the debts that fall due in its period grow when paid late. Each function returns reais, rounded to the centavo.
 * The core grants the business-day grace and applies the national ceilings, so a rule only states the town's own law.
 */
export interface RegraDeMora extends Norma {
  /** A negative figure counts as zero. */
  readonly correcao: (atraso: Atraso) => Decimal;
  readonly juros: (atraso: AtrasoCorrigido) => Decimal;
  readonly multa: (atraso: AtrasoCorrigido) => Decimal;
  /** The three in words, for a CDA. `valor` writes a parameter as it was on the due date: `1%`. */
  readonly porExtenso?: (valor: (parametro: Parametro) => string) => MoraPorExtenso;
}

/** What follows the charge's name, as in "Juros de mora _de 1% ao mês_". `null` for one that is not charged. */
export type MoraPorExtenso = Readonly<Record<'correcao' | 'juros' | 'multa', string | null>>;

export const regraDeMora = (regra: RegraDeMora): RegraDeMora => regra;

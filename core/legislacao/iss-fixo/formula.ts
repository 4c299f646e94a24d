import type { Decimal } from '../../kernel/index.js';
import type { Calculo } from '../memoria.js';
import type { Norma } from '../norma.js';
import type { PlanoDeParcelas } from '../parcelas.js';

/** The code of the tributo, and of its one receita. */
export const ISS_FIXO = 'iss_fixo';

/** What a formula of the ISS fixo is given. Parameters are read as of 1 January of the exercício. */
export interface CalculoDoIssFixo extends Calculo {
  readonly exercicio: number;
  /** As the register has it. */
  readonly categoria: string;
  readonly profissionais: number;
  /** Those of the exercício spent under this regime, from 1 to 12. A part of a month counts as one. */
  readonly meses: number;
}

/** Amounts are in reais, already rounded to the centavo. */
export interface ApuracaoDoIssFixo {
  readonly imposto: Decimal;
  /** In points; `null` where the law offers no cota única. */
  readonly descontoDaCotaUnica: Decimal | null;
  readonly parcelas: PlanoDeParcelas;
}

export interface FormulaDoIssFixo extends Norma {
  readonly tipo: 'iss_fixo';
  /** Raise it whenever the code changes: every memória records it. */
  readonly versao: number;
  /** Pure and synchronous. */
  readonly calcular: (calculo: CalculoDoIssFixo) => ApuracaoDoIssFixo;
}

export const formulaDoIssFixo = (formula: Omit<FormulaDoIssFixo, 'tipo'>): FormulaDoIssFixo => ({
  tipo: ISS_FIXO,
  ...formula,
});

import type { Campo, Data, Decimal } from '../../kernel/index.js';
import type { ValorDoCampo } from '../campos-extras.js';
import type { Calculo } from '../memoria.js';
import type { Norma } from '../norma.js';
import type { Edificacao, ImovelTributavel } from './imovel.js';

export const TIPOS_DE_BENEFICIO = ['isencao', 'imunidade', 'reducao'] as const;

export type TipoDeBeneficio = (typeof TIPOS_DE_BENEFICIO)[number];

/** What an IPTU formula is given. Parameters are read as of 1 January of the exercício. */
export interface CalculoDoIptu extends Calculo {
  readonly exercicio: number;
  readonly imovel: Omit<ImovelTributavel, 'campos'>;
  /** `null` on a vacant lot. */
  readonly edificacao: Edificacao | null;
  /** The year before, as billed, if it was assessed. The imposto is in reais. */
  readonly anterior: {
    readonly imposto: Decimal;
    readonly areaTerreno: Decimal;
    readonly areaConstruida: Decimal;
  } | null;
  readonly campo: <C extends Campo>(campo: C) => ValorDoCampo<C>;
}

/** Reais by the code of a receita. */
export type PorReceita = Readonly<Record<string, Decimal>>;

/** What an IPTU formula returns. Amounts are in reais, already rounded to the centavo. */
export interface Apuracao {
  readonly valorVenal: Decimal;
  /** What is owed, after any benefit. */
  readonly receitas: PorReceita;
  /** `renuncia` is what the town forgoes. */
  readonly beneficio?: {
    readonly tipo: TipoDeBeneficio;
    readonly fundamento: string;
    readonly renuncia: Decimal;
  } | null;
  /** `null` where the law offers none. */
  readonly cotaUnica: { readonly descontos: PorReceita } | null;
  readonly parcelas: { readonly maximo: number; readonly valorMinimo: Decimal; readonly primeiroVencimento: Data };
}

export interface FormulaDoIptu extends Norma {
  readonly tipo: 'iptu';
  /** Raise it whenever the code changes: every memória records it. */
  readonly versao: number;
  /** Pure and synchronous. */
  readonly calcular: (calculo: CalculoDoIptu) => Apuracao;
}

export const formulaDoIptu = (formula: Omit<FormulaDoIptu, 'tipo'>): FormulaDoIptu => ({ tipo: 'iptu', ...formula });

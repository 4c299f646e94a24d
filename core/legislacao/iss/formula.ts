import type { Data, Decimal } from '../../kernel/index.js';
import type { Calculo } from '../memoria.js';
import type { Norma } from '../norma.js';
import type { TipoDeDeducao } from './dps.js';
import type { Regime } from './nota-fiscal.js';

/** The codes that the core knows a town's ISS by. */
export const ISS = 'iss';
export const RECEITA_DO_ISS_PROPRIO = 'iss';
export const RECEITA_DO_ISS_RETIDO = 'iss_retido';

/** What an ISS formula is given, for a service that the town may tax. Amounts are in reais. */
export interface CalculoDoIss extends Calculo {
  readonly servico: {
    /** The subitem of LC 116, as `07.02`. */
    readonly item: string;
    readonly competencia: Data;
    /** The note names a building work. */
    readonly temObra: boolean;
    /** The price, less the unconditional discount. */
    readonly preco: Decimal;
    /** What the provider asks to deduct, and the documents behind it, if any. */
    readonly deducoes: Decimal;
    readonly documentosDeDeducao: readonly {
      readonly tipo: TipoDeDeducao;
      readonly ncm: string | null;
      readonly valor: Decimal;
    }[];
  };
  readonly prestador: { readonly regime: Regime; readonly deFora: boolean };
  /** `substituto` if the register names it as a withholding agent. */
  readonly tomador: { readonly pessoaJuridica: boolean; readonly substituto: boolean };
}

/** What the town's own law says of a service. The core applies the federal rules around it. */
export interface TratamentoDoServico {
  /** In points, as the town's list has it. */
  readonly aliquota: Decimal;
  /** What comes off the price. A note that asks for more is refused, and one that asks for less gets this, as far as the federal floor allows. */
  readonly deducoes: Decimal;
  readonly retencaoObrigatoria: boolean;
}

export type VersaoAbrasf = '2.02' | '2.03' | '2.04';

export const VERSOES_ABRASF: readonly VersaoAbrasf[] = ['2.02', '2.03', '2.04'];

/** The town's rules for notes and for the month. Days count from a note's issue. */
export interface ObrigacoesDoIss {
  /** Of the month after the service's. */
  readonly diaDoVencimento: number;
  readonly diasParaCancelar: number;
  readonly diasParaSubstituir: number;
  readonly diasParaContestar: number;
  /** Whether a Simples company's rate may be under the one that its revenue on record gives. */
  readonly simplesInformaAAliquota: boolean;
  /** Of the XML of a note that did not come by web service. */
  readonly versaoAbrasf: VersaoAbrasf;
}

export interface FormulaDoIss extends Norma {
  readonly tipo: 'iss';
  /** Raise it whenever the code changes: every memória records it. */
  readonly versao: number;
  /** Pure and synchronous. */
  readonly calcular: (calculo: CalculoDoIss) => TratamentoDoServico;
  readonly obrigacoes: (calculo: Calculo) => ObrigacoesDoIss;
}

export const formulaDoIss = (formula: Omit<FormulaDoIss, 'tipo'>): FormulaDoIss => ({ tipo: 'iss', ...formula });

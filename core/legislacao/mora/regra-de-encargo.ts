import { Decimal, diasEntre, mesesEntre, somarMeses, type Data } from '../../kernel/index.js';
import type { Indice } from '../indices/indices.js';
import type { Datado } from '../periodos.js';
import type { Fase } from './fases.js';

/** In the order in which they are worked out. Each may have those before it in its base. */
export const ENCARGOS = ['correcao', 'multa', 'juros', 'honorarios', 'custas'] as const;
export type Encargo = (typeof ENCARGOS)[number];

/** How many times each way of applying a rate has run, from the due date to a day. */
const CONTAGENS = {
  virada_do_mes: mesesEntre,
  fracao_do_mes(vencimento: Data, dia: Data) {
    const meses = mesesEntre(vencimento, dia);
    return somarMeses(vencimento, meses) < dia ? meses + 1 : meses;
  },
  mes_apos_30_dias: (vencimento: Data, dia: Data) => Math.floor(diasEntre(vencimento, dia) / 30),
  taxa_diaria: diasEntre,
};

export type Aplicacao = 'imediato' | 'data_especifica' | keyof typeof CONTAGENS;
export const APLICACOES = ['imediato', 'data_especifica', ...Object.keys(CONTAGENS)];

export const BASES = ['lancado', 'corrigido', 'lancado_e_encargos', 'encargos'] as const;
export type BaseDoEncargo = (typeof BASES)[number];

/** These run day by day, so several rules may share one delay. Each of the others is given whole by one rule. */
export const correPorTrechos = (encargo: Encargo): boolean => encargo === 'correcao' || encargo === 'juros';

/**
 * One charge as a town's staff set it. Where it holds, it takes the place of the plugin's rule for that charge. Its dates
 * bound the days of delay for correção and juros and, for the others, the day on which the debt reached its phase.
 */
export interface RegraDeEncargo extends Datado {
  readonly id: string;
  readonly fim: Data | null;
  /** `null` is every tributo of the plugin. A receita of the town's own has to be named. */
  readonly tributo: string | null;
  readonly encargo: Encargo;
  /** It holds from this phase on, until a rule of a later one takes over. */
  readonly fase: Fase;
  readonly primeiroExercicio: number | null;
  readonly ultimoExercicio: number | null;
  /** With an index, the rate is its variation, and the next four are not read. */
  readonly indice: Indice | null;
  readonly percentual: string;
  readonly aplicacao: Aplicacao;
  readonly dataEspecifica: Data | null;
  readonly capitalizado: boolean;
  /** The most that its rate may add up to, in percent. */
  readonly maximo: string | null;
  readonly base: BaseDoEncargo;
  readonly fundamento: string;
  readonly exemplo: boolean;
}

/** Far below a centavo of any debt, and it keeps years of daily compounding quick. */
const CASAS_DO_FATOR = 30;

export function potencia(fator: Decimal, expoente: number): Decimal {
  if (expoente === 0) return Decimal.de(1);
  const raiz = potencia(fator, Math.floor(expoente / 2));
  const quadrado = raiz.vezes(raiz);
  return (expoente % 2 === 0 ? quadrado : quadrado.vezes(fator)).arredondar(CASAS_DO_FATOR);
}

/** What a rate in percent yields over some periods: 0.0201 for 1% compounded twice. */
export function rendimento(percentual: string, periodos: number, capitalizado: boolean): Decimal {
  const taxa = Decimal.de(percentual).porCento();
  return capitalizado ? potencia(taxa.mais(1), periodos).menos(1) : taxa.vezes(periodos);
}

/** How many times the rule's rate has applied by a day. */
export function vezesAte({ aplicacao, dataEspecifica }: RegraDeEncargo, vencimento: Data, dia: Data): number {
  if (aplicacao === 'imediato') return 1;
  if (aplicacao === 'data_especifica') return dataEspecifica && dataEspecifica <= dia ? 1 : 0;
  return CONTAGENS[aplicacao](vencimento, dia);
}

export const seRepete = ({ aplicacao }: Pick<RegraDeEncargo, 'aplicacao'>): boolean => aplicacao in CONTAGENS;

export const nomeiaExercicios = (regra: Pick<RegraDeEncargo, 'primeiroExercicio' | 'ultimoExercicio'>): boolean =>
  regra.primeiroExercicio !== null || regra.ultimoExercicio !== null;

import type { Data } from '../../kernel/index.js';
import { FASES, type Fase } from '../mora/fases.js';
import type { Encargo } from '../mora/regra-de-encargo.js';
import type { Norma } from '../norma.js';

/** The percentage of each charge that is waived. The principal never is: that would be a remission. */
export type Descontos = Readonly<Partial<Record<Encargo, string>>>;

/** The discounts of an agreement of up to `ate` instalments, and more than the band before it allows. */
export interface FaixaDeDesconto extends Descontos {
  readonly ate: number;
}

/** The terms on which a law lets debts be paid in instalments (CTN, art. 155-A). Its dates bound the day of agreeing. */
export interface Programa extends Norma {
  readonly fim: Data | null;
  readonly exemplo: boolean;
  readonly noPortal: boolean;

  /** With none, every tributo and receita. */
  readonly tributos: readonly string[];
  readonly misturaTributos: boolean;
  readonly fases: readonly Fase[];
  readonly primeiroExercicio: number | null;
  readonly ultimoExercicio: number | null;
  readonly somenteVencidos: boolean;
  readonly vencidosAte: Data | null;
  readonly pessoa: 'fisica' | 'juridica' | null;
  /** How many earlier agreements a debt may have been in. */
  readonly reparcelamentos: number;

  /** In percent of what is left after the discounts. */
  readonly entradaMinima: string;
  readonly entradaNoReparcelamento: string;
  /** In reais. */
  readonly prestacaoMinima: string;
  /** Besides the down payment. One is payment at once. */
  readonly minimoDePrestacoes: number;
  readonly maximoDePrestacoes: number;
  readonly diasParaOPrimeiroPagamento: number;
  readonly jurosAoMes: string;
  readonly capitalizados: boolean;
  readonly faixas: readonly FaixaDeDesconto[];
  /** Each instalment pays the oldest debt that is left, or the same fraction of all. */
  readonly imputacao: 'mais_antigo' | 'proporcional';
  /** When collection is suspended (CTN, art. 151, VI). */
  readonly suspendeDesde: 'assinatura' | 'primeiro_pagamento';

  readonly multaPorAtraso: string;
  readonly jurosPorMesDeAtraso: string;
  /** The terms are broken by this many overdue instalments, or by one that is more than that many days late. */
  readonly prestacoesParaRescindir: number;
  readonly diasParaRescindir: number;
  readonly diasDeAviso: number;
}

/** What a programme has where it says nothing. */
export const OMISSOES_DO_PROGRAMA = {
  fim: null,
  noPortal: false,
  tributos: [],
  misturaTributos: true,
  fases: FASES,
  primeiroExercicio: null,
  ultimoExercicio: null,
  somenteVencidos: true,
  vencidosAte: null,
  pessoa: null,
  reparcelamentos: 0,
  entradaMinima: '0',
  entradaNoReparcelamento: '0',
  prestacaoMinima: '1.00',
  minimoDePrestacoes: 1,
  diasParaOPrimeiroPagamento: 5,
  jurosAoMes: '0',
  capitalizados: false,
  faixas: [],
  imputacao: 'mais_antigo',
  suspendeDesde: 'primeiro_pagamento',
  multaPorAtraso: '0',
  jurosPorMesDeAtraso: '0',
  prestacoesParaRescindir: 3,
  diasParaRescindir: 90,
  diasDeAviso: 15,
} as const satisfies Partial<Programa>;

export type ProgramaDeclarado = Omit<Programa, keyof typeof OMISSOES_DO_PROGRAMA> & Partial<Programa>;

export const programaCompleto = (declarado: ProgramaDeclarado): Programa => ({ ...OMISSOES_DO_PROGRAMA, ...declarado });

export function descontosPara({ faixas }: Pick<Programa, 'faixas'>, prestacoes: number): Descontos {
  const { ate, ...descontos } = faixas.find((faixa) => prestacoes <= faixa.ate) ?? { ate: 0 };
  return descontos;
}

export const ehDoDia = ({ inicio, fim }: Pick<Programa, 'inicio' | 'fim'>, dia: Data): boolean =>
  inicio <= dia && dia <= (fim ?? dia);

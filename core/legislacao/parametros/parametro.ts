import type { Data, Decimal } from '../../kernel/index.js';
import type { Json } from '../json.js';
import type { Datado } from '../periodos.js';
import type { Unidade } from '../unidades.js';
import type { Faixas } from './faixas.js';
import type { Tabela } from './tabela.js';

export interface ValorDatado<V extends Json = Json> extends Datado {
  readonly valor: V;
  readonly fundamento: string;
  /** Invented for demonstration. Whatever is computed from it says so. */
  readonly exemplo: boolean;
}

/** What a new town starts with. Its staff enter later values. */
export type Padroes<V extends Json> = readonly ValorDatado<V>[];

/** A parameter's value in one town, for one period. */
export interface Vigencia extends ValorDatado {
  readonly id: string;
  readonly parametro: string;
  readonly fim: Data | null;
}

/** What a parameter does in the law. It says which rules a rise must respect, and where staff find it. */
export const PAPEIS = [
  'base_do_iptu',
  'aliquota',
  'beneficio',
  'taxa',
  'unidade_fiscal',
  'pagamento',
  'mora',
  'nacional',
] as const;

export type PapelDoParametro = (typeof PAPEIS)[number];

export const CHAVES_DO_CADASTRO = { zona: 'Zona', bairro: 'Bairro', faceDeQuadra: 'Face de quadra' } as const;

export type ChaveDoCadastro = keyof typeof CHAVES_DO_CADASTRO;

export interface Grandeza {
  readonly unidade: Unidade;
  /** 0 unless stated. */
  readonly minimo?: string;
  /** 100 for a percentage, unless stated. */
  readonly maximo?: string;
}

export interface FormatoDeTabela extends Grandeza {
  /** When the keys are fixed, a value must give each of them and no other. */
  readonly chaves?: readonly string[];
  /** The field of the property that its keys are values of, when they come from the register. */
  readonly por?: ChaveDoCadastro;
  /** Its keys are items (`07`) or subitems (`07.02`) of the list of services. */
  readonly porServico?: boolean;
}

export interface FormatoDeFaixas extends Grandeza {
  readonly unidadeDosLimites: Unidade;
}

export type Formato =
  | ({ readonly tipo: 'numero' | 'dinheiro' | 'inteiro' } & Grandeza)
  | ({ readonly tipo: 'tabela' } & FormatoDeTabela)
  | ({ readonly tipo: 'faixas' } & FormatoDeFaixas)
  | { readonly tipo: 'diaDoAno' | 'data' }
  | { readonly tipo: 'texto'; readonly tamanhoMaximo?: number };

interface Declaracao<V extends Json = Json> {
  readonly codigo: string;
  readonly nome: string;
  readonly papel?: PapelDoParametro;
  /** The code of the one tributo that reads it. Staff find it under that name, and see only that tributo's effect. */
  readonly tributo?: string;
  /** A larger figure makes a smaller tax, as with a depreciation or a reduction. */
  readonly reduz?: boolean;
  readonly padroes: Padroes<V>;
}

declare const lido: unique symbol;

/** A figure that the law sets and that may change with no change of code. Formulas read it as a `T`. */
export type Parametro<T = unknown> = Declaracao & Formato & { readonly [lido]?: T };

export interface DiaDoAno {
  em(ano: number): Data;
}

/** A fraction is written as text (`'0.5'`), so that it is never a float. */
export type Cifra = string | number;
type Limites = Omit<Grandeza, 'unidade'>;

/** Declares a parameter of each kind. */
export const parametro = {
  numero: (declaracao: Declaracao<Cifra> & Partial<Grandeza>): Parametro<Decimal> => ({
    tipo: 'numero',
    unidade: '',
    ...declaracao,
  }),
  /** Read in points: 0.5 for 0.5%. */
  percentual: (declaracao: Declaracao<Cifra> & Limites): Parametro<Decimal> => ({
    tipo: 'numero',
    unidade: '%',
    ...declaracao,
  }),
  /** Read in reais, with no fraction of a centavo. */
  dinheiro: (declaracao: Declaracao<Cifra> & Limites): Parametro<Decimal> => ({
    tipo: 'dinheiro',
    unidade: 'R$',
    ...declaracao,
  }),
  inteiro: (declaracao: Declaracao<number> & Partial<Grandeza>): Parametro<number> => ({
    tipo: 'inteiro',
    unidade: '',
    ...declaracao,
  }),
  tabela: (declaracao: Declaracao<Record<string, Cifra>> & Partial<FormatoDeTabela>): Parametro<Tabela> => ({
    tipo: 'tabela',
    unidade: '',
    ...declaracao,
  }),
  faixas: (
    declaracao: Declaracao<readonly { ate: Cifra | null; valor: Cifra }[]> & FormatoDeFaixas,
  ): Parametro<Faixas> => ({ tipo: 'faixas', ...declaracao }),
  diaDoAno: (declaracao: Declaracao<{ dia: number; mes: number }>): Parametro<DiaDoAno> => ({
    tipo: 'diaDoAno',
    ...declaracao,
  }),
  data: (declaracao: Declaracao<Data>): Parametro<Data> => ({ tipo: 'data', ...declaracao }),
  texto: (declaracao: Declaracao<string> & { readonly tamanhoMaximo?: number }): Parametro<string> => ({
    tipo: 'texto',
    ...declaracao,
  }),
};

/** A default that no law backs. */
export function valorDeExemplo<V extends Json>(inicio: Data, valor: V): ValorDatado<V> {
  return { inicio, valor, fundamento: 'Valor de exemplo, sem base em lei municipal', exemplo: true };
}

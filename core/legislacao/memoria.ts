import { type Centavos, type Data, Decimal, escreverDinheiro, type Numero } from '../kernel/index.js';
import type { Formula } from './legislacao.js';
import type { Parametro, Vigencia } from './parametros/parametro.js';
import { TabelaDeValores } from './parametros/tabela.js';
import type { Regras } from './regras.js';
import type { Unidade } from './unidades.js';

/** The unit is left out when it is reais. */
export type Passo = readonly [rotulo: string, valor: string, unidade?: Unidade];

/** A vigência's id; for a table, followed by the keys that were read. */
export type ValorUsado = string | readonly [id: string, ...chaves: string[]];

/** The memória de cálculo, as stored with every assessment: plain JSON, and terse. `explicarMemoria` reads it out. */
export type Memoria = {
  readonly formula: readonly [tipo: Formula['tipo'] | 'declarado' | 'apuracao', nome: string, versao: number];
  /** By position, in the order that the formula's kind defines. */
  readonly entradas: readonly (string | null)[];
  /** The plugin's extra fields that the formula read. Of a declared amount, what came with it, by label. */
  readonly campos?: Readonly<Record<string, string | null>>;
  readonly valores: readonly ValorUsado[];
  readonly passos: readonly Passo[];
};

/** For an amount that no formula gave: `origem` says who stated it, as in "Valor informado por Vigilância Sanitária". */
export function memoriaDeclarada(origem: string, campos: Readonly<Record<string, string>>, valor: Centavos): Memoria {
  return {
    formula: ['declarado', origem, 1],
    entradas: [],
    campos,
    valores: [],
    passos: [['Valor informado', escreverDinheiro(valor)]],
  };
}

/** What any formula is given. Each of these is a plain function, and may be destructured. */
export interface Calculo {
  /** A parameter's value on the date of the taxable event, or on another date. */
  readonly valor: <T>(parametro: Parametro<T>, data?: Data) => T;
  /** The legal basis of the value in force. */
  readonly fundamento: (parametro: Parametro) => string;
  /** Writes a figure into the memória and gives it back. The unit is `R$` unless stated. */
  readonly passo: (rotulo: string, valor: Numero, unidade?: Unidade) => Decimal;
}

/** Serves one run of a formula, and notes what it reads and computes. */
export class Anotador implements Calculo {
  readonly passos: Passo[] = [];
  exemplo = false;
  private readonly usados = new Map<string, string[]>();

  constructor(
    private readonly regras: Regras,
    private readonly data: Data,
  ) {}

  readonly valor = <T>(parametro: Parametro<T>, data = this.data): T => {
    const vigencia = this.regras.vigencia(parametro, data);
    const valor = this.regras.ler(parametro, vigencia);
    if (valor instanceof TabelaDeValores) return valor.observada((chave) => this.usar(vigencia, chave)) as T;
    this.usar(vigencia);
    return valor;
  };

  readonly fundamento = (parametro: Parametro): string => this.regras.vigencia(parametro, this.data).fundamento;

  readonly passo = (rotulo: string, valor: Numero, unidade: Unidade = 'R$'): Decimal => {
    const exato = Decimal.de(valor);
    this.passos.push(unidade === 'R$' ? [rotulo, exato.toString()] : [rotulo, exato.toString(), unidade]);
    return exato;
  };

  valoresUsados(): ValorUsado[] {
    const valores: ValorUsado[] = [];
    for (const [id, chaves] of this.usados) valores.push(chaves.length > 0 ? [id, ...chaves] : id);
    return valores;
  }

  private usar({ id, exemplo }: Vigencia, chave?: string): void {
    this.exemplo ||= exemplo;
    let chaves = this.usados.get(id);
    if (!chaves) this.usados.set(id, (chaves = []));
    if (chave !== undefined && !chaves.includes(chave)) chaves.push(chave);
  }
}

import type { Tabela } from './cabecalho.js';
import { chaveDaColuna, citar, limpar } from './celula.js';
import type { LinhaBruta } from './fonte.js';
import { COLUNAS_DA_REJEICAO } from './rejeitados.js';

export interface Problema {
  /** The header as the file has it; empty when the fault is of the whole row. */
  readonly coluna: string;
  readonly mensagem: string;
}

/** A row of data with clean cells, and without the columns that a file of rejected rows adds. */
export interface LinhaDaGrade extends LinhaBruta {
  readonly numericas: readonly boolean[];
}

const CHAVES_DA_REJEICAO = COLUNAS_DA_REJEICAO.map(chaveDaColuna);

/** The rows under a header, and whether each has the header's shape. */
export class Grade {
  readonly cabecalho: string[];
  /** The file is one of rejected rows, mended and sent again. */
  readonly reenvio: boolean;
  private readonly daRejeicao: readonly number[];
  /** Counts the unnamed cells at the end of the header too. */
  private readonly celulasNoCabecalho: number;
  private readonly linhasPorTamanho = new Map<number, number>();

  constructor(private readonly tabela: Tabela) {
    const todos = tabela.cabecalho.celulas.map(limpar);
    this.daRejeicao = todos.flatMap((nome, indice) => (CHAVES_DA_REJEICAO.includes(chaveDaColuna(nome)) ? indice : []));
    this.reenvio = this.daRejeicao.length > 0;
    const nomes = this.semRejeicao(todos);
    this.celulasNoCabecalho = nomes.length;
    this.cabecalho = nomes.slice(0, nomes.findLastIndex(Boolean) + 1);
  }

  /** Steps over empty rows, and over the header where a report repeats it on each page. */
  async *lotes(): AsyncGenerator<LinhaDaGrade[]> {
    const { fonte, cabecalho } = this.tabela;
    for await (const lote of fonte.lotes(cabecalho)) {
      yield lote
        .filter(({ numero }) => numero > cabecalho.numero)
        .map((linha) => this.arrumar(linha))
        .filter(({ celulas }) => celulas.some(Boolean) && !this.cabecalho.every((nome, i) => nome === celulas[i]));
    }
  }

  observar({ celulas }: LinhaDaGrade): void {
    this.linhasPorTamanho.set(celulas.length, (this.linhasPorTamanho.get(celulas.length) ?? 0) + 1);
  }

  /** Its cells are plainly out of place, so they say nothing about their columns. */
  deslocada({ celulas, aspasSoltas }: LinhaDaGrade): boolean {
    const curta = this.tabela.fonte.aba === undefined && celulas.length < this.cabecalho.length;
    return curta || aspasSoltas !== undefined || celulas.findLastIndex(Boolean) >= this.cabecalho.length;
  }

  /** A row of the wrong shape may have every value under the wrong name, so none of them is read. */
  defeito({ celulas, aspasSoltas }: LinhaDaGrade): Problema | undefined {
    if (aspasSoltas !== undefined) {
      const mensagem = `${citar(celulas[aspasSoltas] ?? '')} tem aspas que não fecham no fim da célula. Apague-as.`;
      return { coluna: this.cabecalho[aspasSoltas] ?? '', mensagem };
    }
    if (!this.tamanhoConfere(celulas.length)) {
      const remedio =
        celulas.length > this.celulasNoCabecalho
          ? 'Ponha entre aspas o valor que contém o separador, ou apague a célula a mais.'
          : 'Complete-a, com cada valor em sua coluna.';
      const tamanho = celulas.length === 1 ? '1 célula' : `${celulas.length} células`;
      return { coluna: '', mensagem: `A linha tem ${tamanho}, e o cabeçalho, ${this.celulasNoCabecalho}. ${remedio}` };
    }
    const sobra = celulas.slice(this.cabecalho.length).find(Boolean);
    if (sobra === undefined) return undefined;
    const remedio = 'Confira se cada valor está em sua coluna, ou dê um nome a essa.';
    return { coluna: '', mensagem: `${citar(sobra)} está depois da última coluna do cabeçalho. ${remedio}` };
  }

  /** Some programs end the rows, but not the header, with a separator, or the reverse. Most rows then agree. */
  private tamanhoConfere(tamanho: number): boolean {
    if (tamanho === this.celulasNoCabecalho || this.tabela.fonte.aba !== undefined) return true;
    if (tamanho < this.cabecalho.length || this.reenvio) return false;
    const iguais = this.linhasPorTamanho.get(tamanho) ?? 0;
    return iguais > 1 && [...this.linhasPorTamanho].every(([outro, linhas]) => outro === tamanho || linhas < iguais);
  }

  private arrumar({ numero, celulas, numericas, aspasSoltas }: LinhaBruta): LinhaDaGrade {
    return {
      numero,
      celulas: this.semRejeicao(celulas.map(limpar)),
      numericas: numericas ? this.semRejeicao(celulas.map((_, indice) => numericas[indice] === true)) : [],
      aspasSoltas: aspasSoltas && aspasSoltas - this.daRejeicao.filter((indice) => indice < aspasSoltas).length,
    };
  }

  private semRejeicao<T>(celulas: T[]): T[] {
    return this.reenvio ? celulas.filter((_, indice) => !this.daRejeicao.includes(indice)) : celulas;
  }
}

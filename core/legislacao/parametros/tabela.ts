import { Decimal, normalizar, Recusa } from '../../kernel/index.js';

/** Figures by key. Keys match whatever their case, accents and spacing. */
export interface Tabela {
  /** Refuses a key that the table lacks. */
  para(chave: string): Decimal;
  /** For a table that need not hold every key. */
  procurar(chave: string | null): Decimal | undefined;
}

export interface LinhaDeTabela {
  readonly chave: string;
  readonly valor: Decimal;
}

const CHAVES_NA_MENSAGEM = 12;

/** A table was asked for a key that it lacks. */
export class ChaveAusente extends Recusa {
  constructor(
    tabela: string,
    readonly chave: string,
    readonly chaves: readonly string[],
  ) {
    const opcoes = chaves.length > 0 && chaves.length <= CHAVES_NA_MENSAGEM ? ` Ela tem: ${chaves.join(', ')}.` : '';
    super(
      'LEGISLACAO_INCOMPLETA',
      `A tabela "${tabela}" não tem valor para "${chave}". Inclua-o na tabela ou corrija o cadastro.${opcoes}`,
    );
  }
}

export class TabelaDeValores implements Tabela {
  private constructor(
    private readonly nome: string,
    private readonly linhas: ReadonlyMap<string, LinhaDeTabela>,
    private readonly aoLer?: (chave: string) => void,
  ) {}

  static de(nome: string, valores: Readonly<Record<string, string>>): TabelaDeValores {
    const linhas = Object.entries(valores).map(([chave, valor]) => ({ chave, valor: Decimal.de(valor) }));
    return new TabelaDeValores(nome, new Map(linhas.map((linha) => [normalizar(linha.chave), linha])));
  }

  /** The same table, telling which rows are read: a memória shows those alone. */
  observada(aoLer: (chave: string) => void): Tabela {
    return new TabelaDeValores(this.nome, this.linhas, aoLer);
  }

  para(chave: string): Decimal {
    const valor = this.procurar(chave);
    if (valor) return valor;
    const chaves = [...this.linhas.values()].map((linha) => linha.chave);
    throw new ChaveAusente(this.nome, chave, chaves);
  }

  procurar(chave: string | null): Decimal | undefined {
    if (typeof chave !== 'string' || this.linhas.size === 0) return undefined;
    const linha = this.linhas.get(chave) ?? this.linhas.get(normalizar(chave));
    if (linha) this.aoLer?.(linha.chave);
    return linha?.valor;
  }
}

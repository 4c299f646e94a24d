import { Decimal, type Campo } from '../../kernel/index.js';
import { citar, INTEIRO_COM_ZEROS } from './celula.js';
import { dependeDaMarca, escreverSemDuvida, lerComMarca, marcaProvada, type MarcaDecimal } from './numeros.js';

/**
 * Some cells can be understood only beside the rest of their column. A column watches them all in the first pass,
 * then rewrites the doubtful ones so that each stands alone, as it must in the file of rejected rows.
 */
export interface Coluna {
  observar(texto: string): void;
  esclarecer(texto: string, numerica: boolean): string;
  /** Why this cell cannot be trusted, given the others. */
  objecao?(texto: string): string | undefined;
  aviso?(): string | undefined;
}

const MARCAS = [',', '.'] as const;

export class ColunaDeNumeros implements Coluna {
  private readonly provadas = new Set<MarcaDecimal>();

  constructor(
    private readonly faixa: { readonly minimo?: string; readonly maximo?: string } = {},
    private readonly marcaDoMapa?: MarcaDecimal,
  ) {}

  observar(texto: string): void {
    const marca = marcaProvada(texto);
    if (marca) this.provadas.add(marca);
  }

  esclarecer(texto: string, numerica: boolean): string {
    if (!numerica && !dependeDaMarca(texto)) return texto;
    const marca = numerica ? ',' : (this.marcaDoMapa ?? this.marcaDaColuna() ?? this.marcaQueCabe(texto));
    const numero = marca && lerComMarca(texto, marca);
    return numero ? escreverSemDuvida(numero, this.marcaDoMapa ?? ',') : texto;
  }

  aviso(): string | undefined {
    if (this.marcaDoMapa || this.provadas.size < 2) return undefined;
    return 'mistura vírgula e ponto como marca decimal; valores como 1.234 são rejeitados.';
  }

  private marcaDaColuna(): MarcaDecimal | undefined {
    return this.provadas.size === 1 ? [...this.provadas][0] : undefined;
  }

  /** No doubt is left when the field's limits rule out one of two readings: a year of 1.977, a share of 1.000. */
  private marcaQueCabe(texto: string): MarcaDecimal | undefined {
    if (marcaProvada(texto)) return undefined;
    const { minimo, maximo } = this.faixa;
    const possiveis = MARCAS.filter((marca) => {
      const numero = Decimal.ler(lerComMarca(texto, marca) ?? '');
      return numero && !(minimo && numero.menorQue(minimo)) && !(maximo && numero.maiorQue(maximo));
    });
    return possiveis.length === 1 ? possiveis[0] : undefined;
  }
}

/** A zone `2.0` is zone 2 that passed through a float, unless the column has codes like `2.1`, whose dot is meant. */
class ColunaDeTexto implements Coluna {
  private exemplo: string | undefined;
  private temCodigosPontuados = false;

  observar(texto: string): void {
    if (INTEIRO_COM_ZEROS.test(texto) && !/^0\d/.test(texto)) this.exemplo ??= texto;
    else if (/^\d+[.,]\d\d?$/.test(texto)) this.temCodigosPontuados = true;
  }

  esclarecer(texto: string): string {
    return this.exemplo && !this.temCodigosPontuados ? texto.replace(INTEIRO_COM_ZEROS, '$1') : texto;
  }

  aviso(): string | undefined {
    if (!this.exemplo || this.temCodigosPontuados) return undefined;
    return `traz inteiros com casas decimais; ${citar(this.exemplo)} foi lido como ${citar(this.esclarecer(this.exemplo))}.`;
  }
}

/** A spreadsheet set to English writes the month first, and its 01/02 would pass for the first of February. */
class ColunaDeDatas implements Coluna {
  private comMesPrimeiro: string | undefined;
  private temDiaPrimeiro = false;

  observar(texto: string): void {
    const [primeiro = 0, segundo = 0] = /^(\d\d?)\/(\d\d?)\//.exec(texto)?.slice(1).map(Number) ?? [];
    if (primeiro > 12) this.temDiaPrimeiro = true;
    else if (segundo > 12) this.comMesPrimeiro ??= texto;
  }

  esclarecer(texto: string): string {
    return texto;
  }

  objecao(texto: string): string | undefined {
    if (!this.comMesPrimeiro || this.temDiaPrimeiro || !/^\d\d?\//.test(texto)) return undefined;
    return `${citar(texto)} pode ter o mês antes do dia, como ${citar(this.comMesPrimeiro)}. Use o formato 2026-12-31.`;
  }
}

export function colunaPara(campo: Campo, marcaDoMapa: MarcaDecimal | undefined): Coluna | undefined {
  if (campo.tipo === 'decimal' || campo.tipo === 'inteiro') return new ColunaDeNumeros(campo, marcaDoMapa);
  if (campo.tipo === 'data') return new ColunaDeDatas();
  return campo.tipo === 'texto' ? new ColunaDeTexto() : undefined;
}

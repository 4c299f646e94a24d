import { linhasDeTexto } from '../codificacao/index.js';
import type { Fonte, LinhaBruta } from './fonte.js';

const SEPARADORES = [';', ',', '\t', '|'];

/** How far to look for the quote that closes a cell with line breaks in it. */
const MAIS_LINHAS_POR_REGISTRO = 50;

interface Registro {
  readonly celulas: string[];
  readonly aspasSoltas?: number;
  /** A quote was still open at the end of the text, so the next line may go on with the cell. */
  readonly aberto?: boolean;
}

/** The closing quote of a cell whose text starts at `inicio`, stepping over doubled ones; -1 if there is none. */
function fimDasAspas(texto: string, inicio: number): number {
  let aspa = texto.indexOf('"', inicio);
  while (aspa >= 0 && texto[aspa + 1] === '"') aspa = texto.indexOf('"', aspa + 2);
  return aspa;
}

/** A quote inside an unquoted cell is plain text. A cell with broken quoting is kept as written, and marked. */
function dividir(texto: string, separador: string): Registro {
  if (!texto.includes('"')) return { celulas: texto.split(separador) };
  const proximoSeparador = (de: number) => {
    const posicao = texto.indexOf(separador, de);
    return posicao < 0 ? texto.length : posicao;
  };
  const celulas: string[] = [];
  let defeito: Omit<Registro, 'celulas'> | undefined;
  for (let inicio = 0, fim = 0; inicio <= texto.length; inicio = fim + 1) {
    fim = proximoSeparador(inicio);
    let celula = texto.slice(inicio, fim);
    if (celula.trimStart().startsWith('"')) {
      const abertura = texto.indexOf('"', inicio);
      const fecho = fimDasAspas(texto, abertura + 1);
      if (fecho >= 0 && !texto.slice(fecho + 1, proximoSeparador(fecho)).trim()) {
        celula = texto.slice(abertura + 1, fecho).replaceAll('""', '"');
        fim = proximoSeparador(fecho);
      } else defeito ??= { aspasSoltas: celulas.length, aberto: fecho < 0 };
    }
    celulas.push(celula);
  }
  return { celulas, ...defeito };
}

/**
 * Turns lines into rows. A general CSV parser lets one stray quote swallow the rows after it; here a cell runs over
 * several lines only if its quote closes properly and those lines are not rows in their own right.
 */
class Divisor {
  private pendentes: string[] = [];
  private numero = 1;

  constructor(
    private readonly separador: string,
    private readonly cabecalho: LinhaBruta | undefined,
  ) {}

  /** Holds back the last `reserva` lines, which a cell begun before them may need. */
  receber(linhas: readonly string[], reserva: number): LinhaBruta[] {
    this.pendentes = this.pendentes.concat(linhas);
    const lote: LinhaBruta[] = [];
    let posicao = 0;
    while (posicao < this.pendentes.length - reserva) {
      const [{ celulas, aspasSoltas }, usadas] = this.registroEm(posicao);
      lote.push({ numero: this.numero, celulas, aspasSoltas });
      this.numero += usadas;
      posicao += usadas;
    }
    this.pendentes = this.pendentes.slice(posicao);
    return lote;
  }

  private registroEm(posicao: number): [Registro, linhasUsadas: number] {
    const sozinha = dividir(this.pendentes[posicao] ?? '', this.separador);
    for (let usadas = 2, registro = sozinha; registro.aberto && usadas <= MAIS_LINHAS_POR_REGISTRO; usadas++) {
      const linhas = this.pendentes.slice(posicao, posicao + usadas);
      if (linhas.length < usadas || linhas.filter((linha) => this.pareceRegistro(linha)).length > 1) break;
      registro = dividir(linhas.join('\n'), this.separador);
      if (registro.aspasSoltas === undefined) return [registro, usadas];
    }
    return [sozinha, 1];
  }

  private pareceRegistro(linha: string): boolean {
    if (!this.cabecalho || this.numero <= this.cabecalho.numero) return false;
    return linha.split(this.separador).length >= this.cabecalho.celulas.length;
  }
}

/** The file under each separator. Whichever shows the expected header is the right one. */
export function fontesDoCsv(caminho: string): Fonte[] {
  return SEPARADORES.map((separador) => ({
    async *lotes(cabecalho) {
      const divisor = new Divisor(separador, cabecalho);
      for await (const linhas of linhasDeTexto(caminho)) yield divisor.receber(linhas, MAIS_LINHAS_POR_REGISTRO);
      yield divisor.receber([], 0);
    },
  }));
}

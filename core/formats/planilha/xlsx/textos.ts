import { lerParte, xlsxDanificado, xlsxGrandeDemais } from './pacote.js';

const MAIS_BYTES = 256 * 2 ** 20;
const MAIS_TEXTOS = 16_000_000;

/** Twice what Excel lets a cell hold, leaving room for escapes. */
const MAIOR_TEXTO = 2 ** 16;

/** Gathers the runs of one rich text, less its phonetic guide. */
export class TextoRico {
  private texto = '';
  private fonetico = false;

  abrir(elemento: string): void {
    if (elemento === 'rPh') this.fonetico = true;
  }

  fechar(elemento: string, texto: string): void {
    if (elemento === 'rPh') this.fonetico = false;
    else if (elemento === 't' && !this.fonetico) this.texto += texto;
    if (this.texto.length > MAIOR_TEXTO) throw xlsxGrandeDemais();
  }

  /** The text so far, with control characters, which Excel writes as `_x000D_`, restored. */
  retirar(): string {
    const { texto } = this;
    this.texto = '';
    return texto.replace(/_x([\dA-F]{4})_/g, (_, codigo: string) => String.fromCharCode(parseInt(codigo, 16)));
  }
}

/** The workbook's distinct texts. Cells point to them at random, so they stay in memory, packed in one buffer. */
export class TextosCompartilhados {
  private bytes = Buffer.alloc(2 ** 16);
  private readonly fins: number[] = [];

  async carregar(caminho: string, parte: string): Promise<void> {
    const rico = new TextoRico();
    await lerParte(caminho, parte, {
      abrir: (elemento) => rico.abrir(elemento),
      fechar: (elemento, texto) => (elemento === 'si' ? this.guardar(rico.retirar()) : rico.fechar(elemento, texto)),
    });
  }

  em(indice: number): string {
    const fim = this.fins[indice];
    if (fim === undefined) throw xlsxDanificado();
    return this.bytes.toString('utf8', this.fins[indice - 1] ?? 0, fim);
  }

  private guardar(texto: string): void {
    const inicio = this.fins.at(-1) ?? 0;
    const fim = inicio + Buffer.byteLength(texto);
    if (fim > MAIS_BYTES || this.fins.length >= MAIS_TEXTOS) throw xlsxGrandeDemais();
    if (fim > this.bytes.length) {
      const maior = Buffer.alloc(Math.min(fim * 2, MAIS_BYTES));
      this.bytes.copy(maior);
      this.bytes = maior;
    }
    this.bytes.write(texto, inicio);
    this.fins.push(fim);
  }
}

import { Recusa } from '../../kernel/index.js';

/** A row as its file holds it, before any column has a meaning. */
export interface LinhaBruta {
  readonly numero: number;
  readonly celulas: readonly string[];
  /** The cells that a workbook stores as numbers. They are written with a decimal comma and are never in doubt. */
  readonly numericas?: readonly boolean[];
  /** The first cell whose quotes do not close as they should. */
  readonly aspasSoltas?: number;
}

/** One way to see a file as a table: a CSV under one separator, or one sheet of a workbook. */
export interface Fonte {
  /** The sheet's name; a CSV has none. */
  readonly aba?: string;
  /** Reads from the top each time, in batches. Knowing the header helps a CSV to tell where its rows end. */
  lotes(cabecalho?: LinhaBruta): AsyncIterable<readonly LinhaBruta[]>;
}

export const arquivoInvalido = (mensagem: string) => new Recusa('ARQUIVO_INVALIDO', mensagem);

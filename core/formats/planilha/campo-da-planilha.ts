import type { Campo } from '../../kernel/index.js';

/** A field, with what its importer knows of how people write it in a spreadsheet. */
export type CampoDaPlanilha = Campo & {
  /** Other headers for it, best first. They serve only when the file has neither its name nor its label. */
  readonly sinonimos?: readonly string[];
  /** Headers that often mean something else, and so are only suggested to someone who will check. */
  readonly pistas?: readonly string[];
  /** What follows from having no column. It is said when some column went unread, as that may be the one. */
  readonly semColuna?: string;
  /** What people write for "none", read as an empty cell. */
  readonly comoVazio?: RegExp;
  /** The refusal of an empty cell, where "fill it in" is not help enough. */
  readonly seVazio?: string;
  /** It is looked up in the town's tables, where `01` is not `1`. */
  readonly chaveDeTabela?: boolean;
  /** How an option is printed, which is accepted too. */
  readonly nomeDaOpcao?: (opcao: string) => string;
};

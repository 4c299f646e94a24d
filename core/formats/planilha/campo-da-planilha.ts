import type { Campo } from '../../kernel/index.js';

/** A field, with what its importer knows of how people write it in a spreadsheet. */
export type CampoDaPlanilha = Campo & {
  /** Other headers for it, best first. They serve only when the file has neither its name nor its label. */
  readonly sinonimos?: readonly string[];
  /** What follows from having no column. It is said when some column went unread, as that may be the one. */
  readonly semColuna?: string;
};

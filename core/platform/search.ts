import type { Tx } from './database/transaction.js';

export interface SearchHit {
  readonly registroId: string;
  /** Whose data the hit shows, if the record is not itself a contribuinte or an imóvel. */
  readonly subjectId?: string;
  readonly titulo: string;
  readonly detalhe: string;
  /** The text names this record, as a CPF or a barcode does. */
  readonly exato: boolean;
}

/** A kind of record that the back office's search box finds. */
export interface SearchKind {
  /** The record's table, by which a page knows where a hit leads. */
  readonly tipo: string;
  /** The heading over its hits. */
  readonly rotulo: string;
  readonly permissao: string;
  /** Its records are taxpayers or their properties, so listing them goes into the log of looks. */
  readonly subjects?: boolean;
  /** Up to `limit` hits, the best first. */
  find(tx: Tx, text: string, limit: number): Promise<SearchHit[]>;
}

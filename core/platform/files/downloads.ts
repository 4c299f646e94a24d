import { requirePermission } from '../access/actor.js';
import { inArea } from '../access/area.js';
import { sql, type Sql } from '../database/sql.js';
import type { Session } from '../database/transaction.js';
import { Registry } from '../registry.js';
import { ownedBy } from '../taxpayer/openings.js';

/** Puts in the log of looks these records of a `personalData` type. They are sent only once it resolves. */
export type ShowRecords = (type: string, records: readonly unknown[]) => Promise<void>;

export interface Downloaded {
  readonly nome: string;
  readonly tipo: string;
  readonly content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** A file that is made while it is sent, and never stored. */
export interface Download {
  /** Its name in the address. */
  readonly tipo: string;
  /** Decides whether this actor may have it. `key` is what `downloadPath` was given, or whatever a caller typed. */
  open(session: Session, key: string, show: ShowRecords): Promise<Downloaded>;
}

export const downloads = new Registry<Download>();

export const downloadPath = (session: Session, { tipo }: Download, key: string): string =>
  inArea(session, `/t/${session.tenant.slug}/downloads/${tipo}/${key}`);

/** The condition on the rows `t` that the graph would show this actor: all for staff with the permission, or a taxpayer's own. */
export function readableRows({ app, actor }: Session, table: string, permission: string): Sql {
  if (actor.tipo !== 'CIDADAO') {
    requirePermission(actor, permission);
    return sql`true`;
  }
  const ownership = app.all('openings').find((opening) => opening.ownership?.table === table)?.ownership;
  return ownership ? sql`(${ownedBy(actor, ownership)})` : sql`false`;
}

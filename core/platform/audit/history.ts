import { can } from '../access/actor.js';
import { sql, type Sql } from '../database/sql.js';
import type { Session } from '../database/transaction.js';
import { NEWEST_FIRST, paginate, PARENT, type PageArgs } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { dictionaryOf } from './vocabulary.js';

/** What belongs in the history of a kind of record besides its own changes, such as what a higher module did to it. */
export interface HistorySource {
  /** The record's table. Under `ato` go the append-only rows that an act issued, for the audit trail. */
  readonly of: string;
  /** What it takes to see these entries, beyond seeing the record. */
  readonly permission?: string;
  /** Made by `changesTo` or `creationOf`, naming the record as `PARENT`. */
  readonly entries: Sql;
}

/** The changes `a` to the records whose ids a query gives. */
export const changesTo = (ids: Sql, where: Sql = sql`true`): Sql =>
  sql`select a.id, a.ato_id, a.assunto, a.assunto_id, a.antes, a.depois from alteracao a
      where a.assunto_id = any(array(${ids})) and ${where}`;

/** For append-only rows, which name their act and have no `alteracao`. `rows` gives `id`, `ato_id` and what to show. */
export const creationOf = (table: string, rows: Sql): Sql =>
  sql`select r.id, r.ato_id, ${table}::text as assunto, r.id as assunto_id, null::jsonb as antes,
        to_jsonb(r) - 'id' - 'ato_id' as depois
      from (${rows}) r`;

/** The condition that the actor may see a change to a record of the table `assunto`. */
export function changeIsReadable({ app, actor }: Session): Sql {
  const secret = [...dictionaryOf(app).records].filter(([, { permission }]) => permission && !can(actor, permission));
  return sql`assunto <> all(${secret.map(([table]) => table)}::text[])`;
}

/** A record's `own` entries and what modules add to those of its table, as far as the actor may see, as the table `t`. */
export function entriesOf({ session: { app, actor } }: Context, table: string | undefined, own: Sql): Sql {
  const entries = app
    .all('history')
    .filter(({ of, permission }) => of === table && (!permission || can(actor, permission)))
    .reduce((all, source) => sql`${all} union all ${source.entries}`, own);
  return sql`(${entries}) t`;
}

/** A record's changes, newest first. Given its table, also what modules add to it. */
export function historicoDe(context: Context, page: PageArgs, id: string, table?: string) {
  return paginate(context, page, {
    from: entriesOf(context, table, changesTo(sql`select ${PARENT}`)),
    order: NEWEST_FIRST,
    scope: { parent: id, where: sql`true` },
  });
}

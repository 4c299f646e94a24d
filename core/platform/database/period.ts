import { somarDias, type Data } from '../../kernel/index.js';
import { allOf, sql, when, type Sql } from './sql.js';
import type { Session } from './transaction.js';

export interface Period {
  de?: Data | null;
  ate?: Data | null;
}

/** The column's instant falls on these days of the town's calendar. The column stays bare, so its index serves. */
export function during({ tenant }: Session, column: Sql, period: Period | null | undefined): Sql {
  const startOf = (day: Data) => sql`(${day}::timestamp at time zone ${tenant.fuso})`;
  return allOf([
    when(period?.de, (de) => sql`${column} >= ${startOf(de)}`),
    when(period?.ate, (ate) => sql`${column} < ${startOf(somarDias(ate, 1))}`),
  ]);
}

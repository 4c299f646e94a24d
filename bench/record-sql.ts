import type pg from 'pg';
import type { App } from '../core/platform/app.js';

export interface Statement {
  name?: string;
  text: string;
  values?: unknown[];
}

export interface Recording {
  statements: Statement[];
  /** The id that was asked for, which a replay swaps for another. */
  subject: string;
}

/** What an app sends to PostgreSQL from now on. It must not have connected yet. */
export function recordSql(app: App): Statement[] {
  const statements: Statement[] = [];
  app.pool.on('connect', (client: pg.PoolClient) => {
    const query = client.query.bind(client) as (...args: unknown[]) => unknown;
    client.query = ((statement: string | Statement, ...rest: unknown[]) => {
      const { name, text, values } = typeof statement === 'string' ? ({ text: statement } as Statement) : statement;
      statements.push({ name, text, values });
      return query(statement, ...rest);
    }) as typeof client.query;
  });
  return statements;
}

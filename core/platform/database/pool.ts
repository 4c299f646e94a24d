import pg from 'pg';
import { Recusa } from '../../kernel/index.js';
import type { Logger } from '../logger.js';
import type { Sql } from './sql.js';

/** Money is int8 and must stay exact; a date is a civil date and must not become an instant. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, BigInt);
types.setTypeParser(pg.types.builtins.DATE, (text) => text);

export function createPool(url: string, log: Logger, max = 20): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    types,
    max,
    connectionTimeoutMillis: 30_000,
    application_name: 'erario',
  });
  pool.on('error', (error) => log.warn({ err: error }, 'idle database connection lost'));
  // A connection that breaks while lent also fails its statement, and that is where it is handled.
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}

const camelCase = (column: string) => column.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());

/** Runs a statement and gives plain rows whose keys are in camelCase. */
export async function runSql<Row>(connection: pg.Pool | pg.ClientBase, statement: Sql): Promise<Row[]> {
  const result = await connection.query<unknown[]>({ ...statement.compile(), rowMode: 'array' });
  const keys = result.fields.map((field) => camelCase(field.name));
  return result.rows.map((cells) => {
    const row: Record<string, unknown> = {};
    keys.forEach((key, index) => (row[key] = cells[index]));
    return row as Row;
  });
}

export function sqlState(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** The database is down, full or too slow. Nothing is wrong with the request, and it may work later. */
export function isOutage(error: unknown): boolean {
  if (error instanceof Recusa) return error.codigo === 'INDISPONIVEL';
  // pg gives no code to a connection that it saw break or could not get in time.
  const broken = /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying)/;
  return (
    /^(08|57|53300$|55P03$|ECONN|ETIMEDOUT$|EPIPE$)/.test(sqlState(error) ?? '') ||
    (error instanceof Error && broken.test(error.message))
  );
}

/** Connects once, to turn a wrong address or password into advice rather than a stack trace. */
export async function connectOrExplain(pool: pg.Pool, setting: string): Promise<pg.PoolClient> {
  try {
    return await pool.connect();
  } catch (error) {
    const cause = (error as Error).message || sqlState(error);
    throw new Recusa('CONFIGURACAO_INVALIDA', `Não foi possível conectar ao PostgreSQL de ${setting}: ${cause ?? ''}.`);
  }
}

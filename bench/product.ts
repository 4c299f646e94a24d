import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Database } from './installation.js';
import type { Operation } from './product.child.js';

export interface Measured {
  seconds: number;
  peakMemoryMb: number;
  /** What the operation says it did. */
  counts: Record<string, number>;
}

/** Runs an operation in a process of its own, so that the peak memory is the operation's and not the set-up's. */
export async function runProduct(database: Database, operation: Operation, file = ''): Promise<Measured> {
  console.error(`Running ${operation}…`);
  const child = join(import.meta.dirname, 'product.child.js');
  const env = { ...process.env, ...database.environment };
  const { stdout } = await promisify(execFile)(process.execPath, [...process.execArgv, child, operation, file], {
    env,
  });
  return JSON.parse(stdout) as Measured;
}

/** A benchmark of work that was not all done would measure nothing. */
export function expectCount(measured: Measured, name: string, expected: number): void {
  if (measured.counts[name] !== expected)
    throw new Error(`Expected ${expected} ${name}, got ${JSON.stringify(measured.counts)}`);
}

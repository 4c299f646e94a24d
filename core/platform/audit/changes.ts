import { isDeepStrictEqual } from 'node:util';
import { insertRows } from '../database/bulk.js';
import type { Tx } from '../database/transaction.js';
import { newId } from '../ids.js';

export interface Change {
  /** The kind of record, by its table's name. */
  readonly assunto: string;
  readonly assuntoId: string;
  /** `null` for a new record. */
  readonly antes: object | null;
  /** `null` for a removed one. */
  readonly depois: object | null;
}

export function created(assunto: string, { id, ...depois }: { id: string } & Record<string, unknown>): Change {
  return { assunto, assuntoId: id, antes: null, depois };
}

/** The members of `depois` that differ, with what they were; `undefined` when none does. */
export function changed(assunto: string, assuntoId: string, antes: object, depois: object): Change | undefined {
  const previous = (key: string): unknown => (antes as Record<string, unknown>)[key] ?? null;
  const different = Object.entries(depois).filter(([key, value]) => !isDeepStrictEqual(previous(key), value ?? null));
  if (different.length === 0) return undefined;
  return {
    assunto,
    assuntoId,
    antes: Object.fromEntries(different.map(([key]) => [key, previous(key)])),
    depois: Object.fromEntries(different.map(([key, value]) => [key, value ?? null])),
  };
}

/** The audit trail of set-based writes. Entities changed through `act.em` are recorded by themselves. */
export function recordChanges(act: Tx & { atoId: string }, changes: readonly Change[]): Promise<void> {
  return insertRows(
    act,
    'alteracao',
    changes.map((change) => ({ id: newId(), atoId: act.atoId, ...change })),
  );
}

import { randomUUID } from 'node:crypto';

let lastMs = 0;
let prefix = '';
let counter = 0;

/**
 * A UUIDv7 (RFC 9562, with a 12-bit counter): ids made by one process sort in the order they were made, which keeps
 * batch inserts at the end of each index. Built on `randomUUID`, whose pooled entropy serves millions of ids a batch.
 */
export function newId(): string {
  const now = Date.now();
  if (now > lastMs || ++counter > 0xfff) {
    lastMs = Math.max(now, lastMs + 1);
    counter = 0;
    const time = lastMs.toString(16).padStart(12, '0');
    prefix = `${time.slice(0, 8)}-${time.slice(8)}-7`;
  }
  return prefix + counter.toString(16).padStart(3, '0') + randomUUID().slice(18);
}

export function isId(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(text);
}

/** Sorts before every id: where a walk in id order starts. */
export const FIRST_ID = '00000000-0000-0000-0000-000000000000';

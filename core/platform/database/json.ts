/** JSON for a statement's parameter: a bigint becomes its digits, and text loses what PostgreSQL cannot store. */
export function toDatabaseJson(value: unknown): string {
  const json = JSON.stringify(value, (_key, item: unknown) => (typeof item === 'bigint' ? item.toString() : item));
  // JSON.stringify escapes a surrogate only when it is unpaired. An escaped backslash is matched to be stepped over.
  return json.includes('\\u')
    ? json.replace(/\\\\|\\u(?:0000|d[89a-f]..)/g, (found) => (found.length === 2 ? found : '\\ufffd'))
    : json;
}

/** Starts a packed bigint. Text that starts with it gets a second, so that no user's text can pass for one. */
const MARK = '#';

/** For values that the program stores and reads back, such as checkpoints: a bigint comes back as a bigint. */
export function pack(value: unknown): string {
  return JSON.stringify(value ?? null, (_key, item: unknown) => {
    if (typeof item === 'bigint') return `${MARK}${item}`;
    return typeof item === 'string' && item.startsWith(MARK) ? MARK + item : item;
  });
}

export function unpack(packed: string): unknown {
  return JSON.parse(packed, (_key, item: unknown) => {
    if (typeof item !== 'string' || !item.startsWith(MARK)) return item;
    const rest = item.slice(MARK.length);
    return rest.startsWith(MARK) ? rest : BigInt(rest);
  });
}

/** One DER value. A revocation list may hold a million, too many for a reader that builds the whole tree. */
export interface Der {
  readonly tag: number;
  /** With its tag and length. */
  readonly bytes: Buffer;
  readonly content: Buffer;
}

export const SEQUENCE = 0x30;

/** The values that stand one after another in `bytes`. */
export function* valuesIn(bytes: Buffer): Generator<Der> {
  for (let start = 0; start < bytes.length;) {
    const first = bytes.readUInt8(start + 1);
    const lengthBytes = first > 0x7f ? first - 0x80 : 0;
    const from = start + 2 + lengthBytes;
    const end = from + (first > 0x7f ? bytes.readUIntBE(start + 2, lengthBytes) : first);
    if (end > bytes.length) throw new RangeError('The DER value is cut short.');
    yield { tag: bytes.readUInt8(start), bytes: bytes.subarray(start, end), content: bytes.subarray(from, end) };
    start = end;
  }
}

export function firstIn(bytes: Buffer): Der {
  for (const value of valuesIn(bytes)) return value;
  throw new RangeError('A DER value is missing.');
}

import { randomInt } from 'node:crypto';

/** Crockford's base 32, which has no I, L, O or U to misread. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const LENGTH = 16;

const inGroups = (symbols: string) => symbols.replace(/.{4}(?=.)/g, '$&-');

/** `7Q2M-X9AD-04KE-TB6W`: 80 random bits, so knowing one code tells nothing of another. */
export function newCheckCode(): string {
  return inGroups(Array.from({ length: LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join(''));
}

/** A code as people type it: in any case and spacing, and with O for 0 or I for 1. */
export function readCheckCode(text: string): string {
  return inGroups(
    text
      .toUpperCase()
      .replace(/[^A-Z\d]/g, '')
      .replaceAll('O', '0')
      .replace(/[IL]/g, '1')
      .slice(0, 2 * LENGTH),
  );
}

export const isCheckCode = (text: string): boolean => /^([A-Z\d]{4}-){3}[A-Z\d]{4}$/.test(readCheckCode(text));

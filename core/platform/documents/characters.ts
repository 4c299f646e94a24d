import iconv from 'iconv-lite';
import { garantido, semAcentos } from '../../kernel/index.js';

// The fonts that every PDF reader has cover Windows-1252 ("WinAnsi") and nothing else.
const BYTE_OF = new Map(
  Array.from({ length: 0x100 }, (_, byte) => [iconv.decode(Buffer.of(byte), 'windows-1252'), byte] as const).filter(
    ([character]) => !/[\p{C}\ufffd]/u.test(character),
  ),
);

export const PRINTABLE_CHARACTERS: readonly string[] = [...BYTE_OF.keys()];

/** Stand-ins for what dropping an accent does not mend. */
// prettier-ignore
const LOOKALIKES: Readonly<Record<string, string>> = {
  Ł: 'L', ł: 'l', Đ: 'D', đ: 'd', Ħ: 'H', ħ: 'h', ı: 'i', Ɨ: 'I', ɨ: 'i', Ʉ: 'U', ʉ: 'u', Ŋ: 'N', ŋ: 'n',
  '‐': '-', '‑': '-', '‒': '-', '―': '—', '−': '-', '⁄': '/', 'ʼ': '’', 'ʻ': '‘', '′': "'", '″': '"',
  '№': 'Nº', '≤': '<=', '≥': '>=', '≠': '<>', '→': '->', '←': '<-',
};

const LATIN_1 = /^[ -~¡-¬®-ÿ]*$/;
const NEEDS_ESCAPE = /[()\\\u0100-\uffff]/;

function standIn(character: string): string {
  if (/[\p{M}\p{Cf}]/u.test(character)) return '';
  if (/[\s\p{Cc}]/u.test(character)) return ' ';
  if (BYTE_OF.has(character)) return character;
  const parts = Array.from(LOOKALIKES[character] ?? semAcentos(character), (part) => LOOKALIKES[part] ?? part);
  return parts.every((part) => BYTE_OF.has(part)) ? parts.join('') : '?';
}

/** One line of characters that the fonts have: `Łukasz Nguyễn` becomes `Lukasz Nguyen`, and what has no likeness `?`. */
export function printable(text: string): string {
  return LATIN_1.test(text) ? text : text.normalize('NFC').replace(/./gsu, standIn);
}

function escaped(character: string): string {
  if (!NEEDS_ESCAPE.test(character)) return character;
  return `\\${garantido(BYTE_OF.get(character), 'a printable character').toString(8).padStart(3, '0')}`;
}

/** Printable text as a PDF string, one character to a byte. Nothing in it can act as an operator. */
export function pdfString(text: string): string {
  return `(${NEEDS_ESCAPE.test(text) ? Array.from(text, escaped).join('') : text})`;
}

import PDFDocument from 'pdfkit';
import { printable, PRINTABLE_CHARACTERS } from './characters.js';

export const MM_PER_POINT = 25.4 / 72;

export const FONTS = { regular: 'Helvetica', bold: 'Helvetica-Bold' } as const;

export interface Font {
  /** In points. Every other length is in millimetres. */
  readonly size: number;
  readonly bold?: boolean;
}

/** Millimetres per point of size, by character code. Asking pdfkit for each string would cost more than the drawing. */
function advancesOf(font: string): Float64Array {
  const ruler = new PDFDocument({ autoFirstPage: false, font }).fontSize(1);
  const advances = new Float64Array(Math.max(...PRINTABLE_CHARACTERS.map((character) => character.charCodeAt(0))) + 1);
  for (const character of PRINTABLE_CHARACTERS)
    advances[character.charCodeAt(0)] = ruler.widthOfString(character) * MM_PER_POINT;
  return advances;
}

const REGULAR = advancesOf(FONTS.regular);
const BOLD = advancesOf(FONTS.bold);

/** Absorbs float error, so that text fits a box that was measured from it. */
const TOLERANCE = 1e-6;

function measure(line: string, font: Font): number {
  const advances = font.bold ? BOLD : REGULAR;
  let width = 0;
  for (let index = 0; index < line.length; index++) width += advances[line.charCodeAt(index)] ?? 0;
  return width * font.size;
}

function charactersThatFit(line: string, font: Font, width: number): number {
  const advances = font.bold ? BOLD : REGULAR;
  let used = 0;
  for (let index = 0; index < line.length; index++) {
    used += (advances[line.charCodeAt(index)] ?? 0) * font.size;
    if (used > width + TOLERANCE) return index;
  }
  return line.length;
}

function withEllipsis(line: string, font: Font, width: number): string {
  return `${line.slice(0, charactersThatFit(line, font, width - measure('…', font))).trimEnd()}…`;
}

export const widthOf = (text: string, font: Font): number => measure(printable(text), font);

export const leadingOf = (font: Font): number => font.size * MM_PER_POINT * 1.3;

const SMALLEST_SCALE = 0.72;

/** Shrinks a line to its box and, once it would be hard to read, cuts it. A `whole` line is never cut. */
export function fit(text: string, font: Font, box = Infinity, whole = false) {
  const line = printable(text);
  const width = measure(line, font);
  if (width <= box) return { line, size: font.size, width };
  if (whole || box / width >= SMALLEST_SCALE) return { line, size: (font.size * box) / width, width: box };
  const smallest = { bold: font.bold, size: font.size * SMALLEST_SCALE };
  const cut = withEllipsis(line, smallest, box);
  return { line: cut, size: smallest.size, width: measure(cut, smallest) };
}

/** Breaks at line ends and spaces, and inside a word only when it is wider than the box. */
export function wrap(text: string, font: Font, width: number, maxLines = Infinity): string[] {
  const lines: string[] = [];
  for (const paragraph of text.trim().split(/\r\n?|\n/)) {
    let rest = printable(paragraph).trim();
    do {
      const room = Math.max(1, charactersThatFit(rest, font, width));
      const space = room < rest.length ? rest.lastIndexOf(' ', room) : -1;
      // An amount stays with its currency sign.
      const before = rest.endsWith(' R$', space) ? space - 3 : space;
      const end = before > 0 ? before : room;
      lines.push(rest.slice(0, end).trimEnd());
      rest = rest.slice(end).trimStart();
    } while (rest && lines.length <= maxLines);
  }
  if (lines.length <= maxLines) return lines;
  return [...lines.slice(0, maxLines - 1), withEllipsis(lines.slice(maxLines - 1).join(' '), font, width)];
}

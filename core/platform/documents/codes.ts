import encodeQR from 'qr';
import { garantido } from '../../kernel/index.js';
import type { Canvas, Stencil } from './canvas.js';

/** The five widths of each digit: 1 is narrow and 3 is wide. */
const DIGITS = ['11331', '31113', '13113', '33111', '11313', '31311', '13311', '11133', '31131', '13131'].map(
  (widths) => Array.from(widths, Number),
);
const START = [1, 1, 1, 1];
const STOP = [3, 1, 1];

/** FEBRABAN's size for 44 digits: 405 narrow widths of a hundredth of an inch. Leave 5 mm blank on each side. */
export const BARCODE = { width: 102.87, height: 13 } as const;

/** Of each pair of digits, the first is written in bars and the second in the gaps between them. */
const PAIRS = DIGITS.flatMap((bars) => DIGITS.map((gaps) => bars.flatMap((bar, at) => [bar, garantido(gaps[at])])));

/** Interleaved 2 of 5: its symbols, each as the widths of its bars and gaps by turns. */
export function interleaved2of5(digits: string): (readonly number[])[] {
  if (!/^(\d\d)+$/.test(digits)) throw new RangeError(`Interleaved 2 of 5 takes pairs of digits, not "${digits}"`);
  const symbols = [START];
  for (let at = 0; at < digits.length; at += 2) symbols.push(garantido(PAIRS[Number(digits.slice(at, at + 2))]));
  return [...symbols, STOP];
}

export function drawBarcode(canvas: Canvas, digits: string, x: number, y: number): void {
  canvas.bars(interleaved2of5(digits), { x, y, ...BARCODE });
}

/** The rows of a QR code, `true` where dark, with no quiet zone. */
export function qrModules(text: string): boolean[][] {
  // Readers take any mask, and scoring all eight is a tenth of a slip's cost. The encoder insists on a border.
  const bordered = encodeQR(text, 'raw', { ecc: 'medium', encoding: 'byte', mask: 2, border: 1 });
  return bordered.slice(1, -1).map((row) => row.slice(1, -1));
}

/** Half a byte to a module: at one pixel each, the viewers that smooth images would blur the code. */
const PIXELS_PER_MODULE = 4;

function stencilOf(modules: readonly (readonly boolean[])[]): Stencil {
  const side = modules.length * PIXELS_PER_MODULE;
  const stride = Math.ceil(side / 8);
  const bits = new Uint8Array(stride * side);
  let top = 0;
  for (const row of modules) {
    for (let column = 0; column < stride; column++) {
      const byte = Number(row[2 * column]) * 0xf0 + Number(row[2 * column + 1] ?? false) * 0x0f;
      for (let line = top; line < top + PIXELS_PER_MODULE; line++) bits[line * stride + column] = byte;
    }
    top += PIXELS_PER_MODULE;
  }
  return { side, bits };
}

/** Leave about a tenth of `side` blank all round. */
export function drawQrCode(canvas: Canvas, text: string, x: number, y: number, side: number): void {
  canvas.image(stencilOf(qrModules(text)), x, y, side);
}

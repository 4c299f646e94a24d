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

/** Interleaved 2 of 5, as widths of bars and gaps by turns: of each pair of digits, one is bars and the other gaps. */
export function interleaved2of5(digits: string): number[] {
  if (!/^(\d\d)+$/.test(digits)) throw new RangeError(`Interleaved 2 of 5 takes pairs of digits, not "${digits}"`);
  const widths = [...START];
  for (let index = 0; index < digits.length; index += 2) {
    const bars = garantido(DIGITS[Number(digits[index])]);
    const gaps = garantido(DIGITS[Number(digits[index + 1])]);
    bars.forEach((bar, position) => widths.push(bar, garantido(gaps[position])));
  }
  widths.push(...STOP);
  return widths;
}

export function drawBarcode(canvas: Canvas, digits: string, x: number, y: number): void {
  canvas.bars(interleaved2of5(digits), { x, y, ...BARCODE });
}

/** The rows of a QR code, `true` where dark, with no quiet zone. */
export function qrModules(text: string): boolean[][] {
  const bordered = encodeQR(text, 'raw', { ecc: 'medium', encoding: 'byte', border: 1 });
  return bordered.slice(1, -1).map((row) => row.slice(1, -1));
}

/** Half a byte to a module: at one pixel each, the viewers that smooth images would blur the code. */
const PIXELS_PER_MODULE = 4;

function stencilOf(modules: readonly (readonly boolean[])[]): Stencil {
  const side = modules.length * PIXELS_PER_MODULE;
  const stride = Math.ceil(side / 8);
  const bits = new Uint8Array(stride * side);
  modules.forEach((row, index) => {
    const start = index * PIXELS_PER_MODULE * stride;
    for (let byte = 0; byte < stride; byte++)
      bits[start + byte] = (row[2 * byte] ? 0xf0 : 0) | (row[2 * byte + 1] ? 0x0f : 0);
    for (let copy = 1; copy < PIXELS_PER_MODULE; copy++) bits.copyWithin(start + copy * stride, start, start + stride);
  });
  return { side, bits };
}

/** Leave about a tenth of `side` blank all round. */
export function drawQrCode(canvas: Canvas, text: string, x: number, y: number, side: number): void {
  canvas.image(stencilOf(qrModules(text)), x, y, side);
}

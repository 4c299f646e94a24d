import { pdfString } from './characters.js';
import { fit, MM_PER_POINT, type Font } from './typography.js';

/** Greys only, so that a black-and-white printer loses nothing. */
export const INK = { black: 0, dark: 0.15, muted: 0.32, rule: 0.6, hairline: 0.78, tint: 0.93, white: 1 } as const;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface TextStyle extends Font {
  readonly ink?: number;
  /** Which part of the text stands at `x`. */
  readonly align?: 'left' | 'center' | 'right';
  /** For figures and identifiers, which may shrink but never lose a character. */
  readonly whole?: boolean;
}

export interface Paint {
  readonly fill?: number;
  readonly stroke?: number;
  readonly weight?: number;
  readonly dashed?: boolean;
  readonly radius?: number;
}

/** A square one-bit image: rows padded to whole bytes, 1 for ink. */
export interface Stencil {
  readonly side: number;
  readonly bits: Uint8Array;
}

/** A PNG or JPEG, centred in a square. */
export interface Picture {
  readonly file: Buffer;
}

export type Embedded = Canvas | Stencil | Picture;

const ANCHOR = { left: 0, center: 0.5, right: 1 };

/** How far from a corner the control points of a quarter circle lie, as a share of its radius. */
const ARC = 0.448;

const n = (length: number): number => Math.round(length * 1000) / 1000;

function roundedPath({ x, y, width, height }: Box, radius: number): string {
  const [right, bottom, arc] = [x + width, y + height, radius * ARC];
  const to = (operator: string, ...points: number[]) => `${points.map(n).join(' ')} ${operator} `;
  return (
    to('m', x + radius, y) +
    to('l', right - radius, y) +
    to('c', right - arc, y, right, y + arc, right, y + radius) +
    to('l', right, bottom - radius) +
    to('c', right, bottom - arc, right - arc, bottom, right - radius, bottom) +
    to('l', x + radius, bottom) +
    to('c', x + arc, bottom, x, bottom - arc, x, bottom - radius) +
    to('l', x, y + radius) +
    to('c', x, y + arc, x + arc, y, x + radius, y) +
    'h'
  );
}

const drawnSymbols = new WeakMap<readonly number[], { operators: string; width: number }>();

/** Draws the symbol at the origin and moves the origin past it, so the same text serves wherever it occurs. */
function drawnSymbol(widths: readonly number[]) {
  let drawn = drawnSymbols.get(widths);
  if (!drawn) {
    let [path, x] = ['', 0];
    widths.forEach((width, index) => {
      if (index % 2 === 0) path += `${x} 0 ${width} 1 re `;
      x += width;
    });
    drawnSymbols.set(widths, (drawn = { operators: `${path}f 1 0 0 1 ${x} 0 cm `, width: x }));
  }
  return drawn;
}

/**
 * A drawing, in millimetres from the top left corner. It writes PDF operators itself, because pdfkit lays out, kerns
 * and buffers each call, which is most of the cost of a page of short labels.
 */
export class Canvas {
  operators = '';
  /** What the operators call `/X0`, `/X1`… */
  readonly embedded: Embedded[] = [];

  /** One line, with its baseline at `y`, fitted to `width`. */
  text(text: string, x: number, y: number, style: TextStyle, width?: number): this {
    const fitted = fit(text, style, width, style.whole);
    const size = n(fitted.size * MM_PER_POINT);
    const left = n(x - fitted.width * ANCHOR[style.align ?? 'left']);
    const font = `/${style.bold ? 'bold' : 'regular'} ${size} Tf ${style.ink ?? INK.black} g`;
    this.operators += `BT ${font} 1 0 0 -1 ${left} ${n(y)} Tm ${pdfString(fitted.line)} Tj ET\n`;
    return this;
  }

  /** One bold line, `length` long, that rises at 45° through a point. */
  diagonal(text: string, x: number, y: number, length: number, ink: number): this {
    const { size, width } = fit(text, { size: 200, bold: true }, length, true);
    const turn = Math.SQRT1_2.toFixed(4);
    this.operators += `q ${turn} -${turn} ${turn} ${turn} ${n(x)} ${n(y)} cm\n`;
    this.text(text, -width / 2, size * MM_PER_POINT * 0.36, { size, bold: true, ink });
    this.operators += 'Q\n';
    return this;
  }

  line(x1: number, y1: number, x2: number, y2: number, paint: Paint = {}): this {
    return this.paint(`${n(x1)} ${n(y1)} m ${n(x2)} ${n(y2)} l`, { stroke: INK.rule, ...paint });
  }

  box(box: Box, paint: Paint): this {
    if (paint.radius) return this.paint(roundedPath(box, paint.radius), paint);
    return this.paint(`${n(box.x)} ${n(box.y)} ${n(box.width)} ${n(box.height)} re`, paint);
  }

  /** Fills `box` with a barcode's symbols, each the relative widths of its bars and gaps by turns. */
  bars(symbols: readonly (readonly number[])[], box: Box): this {
    let [operators, width] = ['', 0];
    for (const symbol of symbols.map(drawnSymbol)) {
      operators += symbol.operators;
      width += symbol.width;
    }
    const scale = `${(box.width / width).toFixed(5)} 0 0 ${n(box.height)}`;
    this.operators += `q ${scale} ${n(box.x)} ${n(box.y)} cm 0 g ${operators}Q\n`;
    return this;
  }

  image(image: Stencil | Picture, x: number, y: number, side: number): this {
    return this.embed(image, `${n(side)} 0 0 ${n(-side)} ${n(x)} ${n(y + side)}`);
  }

  /** Repeats a finished drawing, `y` further down. The file holds it once, however often it is placed. */
  place(drawing: Canvas, y = 0): this {
    return this.embed(drawing, `1 0 0 1 0 ${n(y)}`);
  }

  private embed(object: Embedded, matrix: string): this {
    if (!this.embedded.includes(object)) this.embedded.push(object);
    this.operators += `q ${matrix} cm 0 g /X${this.embedded.indexOf(object)} Do Q\n`;
    return this;
  }

  private paint(path: string, { fill, stroke, weight = 0.18, dashed }: Paint): this {
    const brush = fill === undefined ? '' : `${fill} g `;
    const pen = stroke === undefined ? '' : `${stroke} G ${weight} w [${dashed ? '1.4 1' : ''}] 0 d `;
    const operator = brush && pen ? 'B' : brush ? 'f' : 'S';
    this.operators += `${brush}${pen}${path} ${operator}\n`;
    return this;
  }
}

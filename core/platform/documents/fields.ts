import { INK, type Canvas, type TextStyle } from './canvas.js';
import { MARGIN, type Block } from './flow.js';
import { leadingOf, wrap } from './typography.js';

export interface Dado {
  readonly rotulo: string;
  readonly valor: string;
}

const LABEL: TextStyle = { size: 6.5, ink: INK.muted };
const VALUE: TextStyle = { size: 9 };
const PADDING = 2;
const MAX_LINES = 12;

/** A row of labelled boxes, as on a form, as tall as its longest value. They share the width equally, or by `shares`. */
export function fieldRow(dados: readonly Dado[], width: number, shares: readonly number[] = []): Block {
  const total = dados.reduce((sum, _, index) => sum + (shares[index] ?? 1), 0);
  const cells = dados.map(({ rotulo, valor }, index) => {
    const room = (width * (shares[index] ?? 1)) / total - 2 * PADDING;
    return { rotulo, room, lines: wrap(valor, VALUE, room, MAX_LINES) };
  });
  const height = 4.4 + leadingOf(VALUE) * Math.max(...cells.map((cell) => cell.lines.length));

  const draw = (canvas: Canvas, y: number) => {
    canvas.box({ x: MARGIN, y, width, height }, { stroke: INK.rule });
    let x = MARGIN;
    for (const { rotulo, room, lines } of cells) {
      if (x > MARGIN) canvas.line(x, y, x, y + height);
      canvas.text(rotulo, x + PADDING, y + 3, LABEL, room);
      lines.forEach((line, index) => canvas.text(line, x + PADDING, y + 6.8 + index * leadingOf(VALUE), VALUE));
      x += room + 2 * PADDING;
    }
  };
  return { height, draw };
}

/** As few rows as hold `perRow` fields each, evenly filled. */
export function fieldGrid(dados: readonly Dado[], width: number, perRow: number): Block[] {
  const rows = Math.ceil(dados.length / perRow);
  const start = (row: number) => Math.ceil((row * dados.length) / rows);
  return Array.from({ length: rows }, (_, row) => fieldRow(dados.slice(start(row), start(row + 1)), width));
}

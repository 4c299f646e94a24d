import { INK, type Canvas, type Paint, type TextStyle } from './canvas.js';
import { MARGIN, type Block } from './flow.js';
import { leadingOf, widthOf, wrap, type Font } from './typography.js';

export interface Coluna {
  readonly rotulo: string;
  /** A column on the right holds figures, which are never broken or cut. */
  readonly alinhamento: 'esquerda' | 'direita';
}

export interface Tabela {
  readonly colunas: readonly Coluna[];
  readonly linhas: readonly (readonly string[])[];
  readonly totais: readonly string[] | null;
}

const SIZE = 8;
const PADDING = 1.6;
/** A longer word is broken rather than allowed to squeeze the other columns. */
const LONGEST_WORD = 40;
/** A longer text wraps rather than asking for more room. */
const LONGEST_LINE = 110;
/** Keeps the tallest row within a landscape page. */
const MAX_LINES = 30;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** For each column, the width it cannot do without and the width at which nothing in it wraps. */
function demandsOf({ colunas, linhas, totais }: Tabela): { least: number; ideal: number }[] {
  return colunas.map(({ rotulo, alinhamento }, index) => {
    let [least, ideal] = [0, 0];
    const consider = (text: string, font: Font, breakable = alinhamento === 'esquerda') => {
      const width = widthOf(text, font);
      ideal = Math.max(ideal, Math.min(width, LONGEST_LINE));
      if (width <= least) return;
      for (const word of breakable ? text.split(/\s/) : [text])
        least = Math.max(least, Math.min(widthOf(word, font), LONGEST_WORD));
    };
    consider(rotulo, { size: SIZE, bold: true }, true);
    consider(totais?.[index] ?? '', { size: SIZE, bold: true });
    for (const linha of linhas) consider(linha[index] ?? '', { size: SIZE });
    // Text is given room for a few words to a line before the type is made smaller.
    least = Math.max(least, Math.min(ideal, ideal / 3 + 5));
    return { least: least + 2 * PADDING, ideal: ideal + 2 * PADDING };
  });
}

/** The width at which the table reads best. */
export const idealWidth = (tabela: Tabela): number => sum(demandsOf(tabela).map((demand) => demand.ideal));

/** Spare room is shared out; when short of it text wraps, and only then does the whole table shrink. */
function layOut(tabela: Tabela, width: number): { widths: number[]; scale: number } {
  const demands = demandsOf(tabela);
  const least = sum(demands.map((demand) => demand.least));
  const ideal = sum(demands.map((demand) => demand.ideal));
  if (ideal <= width) return { widths: demands.map((demand) => (demand.ideal * width) / ideal), scale: 1 };
  if (least >= width) return { widths: demands.map((demand) => (demand.least * width) / least), scale: width / least };
  const share = (width - least) / (ideal - least);
  return { widths: demands.map((demand) => demand.least + (demand.ideal - demand.least) * share), scale: 1 };
}

const ROWS = {
  header: { bold: true, fill: INK.tint, rule: { stroke: INK.dark, weight: 0.3 } },
  body: { bold: false, fill: undefined, rule: { stroke: INK.hairline, weight: 0.12 } },
  totals: { bold: true, fill: INK.tint, rule: { stroke: INK.dark, weight: 0.3 } },
} satisfies Record<string, { bold: boolean; fill: number | undefined; rule: Paint }>;

/** A table whose header repeats on every page, and whose totals never stand alone on one. */
export function table(tabela: Tabela, width: number): Block[] {
  const { widths, scale } = layOut(tabela, width);
  const padding = PADDING * scale;
  const leading = leadingOf({ size: SIZE * scale });
  const columns = widths.map((columnWidth, index) => {
    const left = MARGIN + sum(widths.slice(0, index)) + padding;
    const room = columnWidth - 2 * padding;
    const figures = tabela.colunas[index]?.alinhamento === 'direita';
    const style: TextStyle = { size: SIZE * scale, align: figures ? 'right' : 'left', whole: true };
    return { x: figures ? left + room : left, room, figures, regular: style, bold: { ...style, bold: true } };
  });

  function row(texts: readonly string[], kind: keyof typeof ROWS): Block {
    const { bold, fill, rule } = ROWS[kind];
    // Wrapped again when drawn, so that a long report holds one number per row and not all of its lines.
    const cells = () =>
      columns.map((column, index) => {
        const [text, style] = [texts[index] ?? '', bold ? column.bold : column.regular];
        const lines = column.figures && kind !== 'header' ? [text] : wrap(text, style, column.room, MAX_LINES);
        return { column, style, lines };
      });
    const height = 1.8 + leading * Math.max(1, ...cells().map((cell) => cell.lines.length));
    const draw = (canvas: Canvas, y: number) => {
      if (fill) canvas.box({ x: MARGIN, y, width, height }, { fill });
      for (const { column, style, lines } of cells())
        lines.forEach((line, index) =>
          canvas.text(line, column.x, y + 0.9 + leading * (index + 0.76), style, column.room),
        );
      const ruleY = kind === 'totals' ? y : y + height;
      canvas.line(MARGIN, ruleY, MARGIN + width, ruleY, rule);
    };
    return { height, draw };
  }

  const rotulos = tabela.colunas.map((coluna) => coluna.rotulo);
  const heading = { ...row(rotulos, 'header'), keepWithNext: true };
  const body = tabela.linhas.map((linha, index) => ({
    ...row(linha, 'body'),
    heading,
    keepWithNext: tabela.totais !== null && index === tabela.linhas.length - 1,
  }));
  return [heading, ...body, ...(tabela.totais ? [row(tabela.totais, 'totals')] : [])];
}

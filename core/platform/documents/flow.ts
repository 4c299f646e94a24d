import { Canvas, INK, type TextStyle } from './canvas.js';
import type { Paper } from './document.js';
import { leadingOf, wrap } from './typography.js';

export const MARGIN = 12;

export const contentWidth = (paper: Paper): number => paper.width - 2 * MARGIN;

/** A strip across the page that is never split. */
export interface Block {
  readonly height: number;
  readonly draw: (canvas: Canvas, y: number) => void;
  /** Never ends a page. */
  readonly keepWithNext?: boolean;
  /** Goes above this block when it opens a page. */
  readonly heading?: Block;
}

export const gap = (height: number): Block => ({ height, draw: () => undefined });

export const heightOf = (blocks: readonly Block[]): number => blocks.reduce((sum, block) => sum + block.height, 0);

/** Draws blocks one below another, from `top`. */
export function stack(canvas: Canvas, blocks: readonly Block[], top: number): void {
  let y = top;
  for (const block of blocks) {
    block.draw(canvas, y);
    y += block.height;
  }
}

/** Deals blocks into pages that have `room` millimetres for them. */
export function paginate(blocks: Iterable<Block>, room: number): Block[][] {
  let page: Block[] = [];
  const pages = [page];
  let used = 0;
  for (const block of blocks) {
    const lastBreak = used + block.height > room ? page.findLastIndex((placed) => !placed.keepWithNext) : -1;
    if (lastBreak >= 0) {
      page = page.splice(lastBreak + 1);
      const { heading } = page[0] ?? block;
      if (heading) page.unshift(heading);
      pages.push(page);
      used = heightOf(page);
    }
    page.push(block);
    used += block.height;
  }
  return pages;
}

/** One block to a line, so that text of any length runs on to the next page. */
export function paragraph(text: string, style: TextStyle, width: number, left = MARGIN): Block[] {
  const height = leadingOf(style);
  const x = left + { left: 0, center: width / 2, right: width }[style.align ?? 'left'];
  return wrap(text, style, width).map((line) => ({
    height,
    draw: (canvas, y) => canvas.text(line, x, y + height * 0.76, style),
  }));
}

const SECTION: TextStyle = { size: 8.5, bold: true, ink: INK.dark };

export function section(title: string, width: number): Block {
  return {
    height: 8.5,
    keepWithNext: true,
    draw: (canvas, y) => canvas.text(title.toUpperCase(), MARGIN, y + 6.7, SECTION, width),
  };
}

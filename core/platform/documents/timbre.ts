import { Canvas, INK } from './canvas.js';
import type { Paper } from './document.js';
import { contentWidth, MARGIN, paginate, stack, type Block } from './flow.js';

/** What heads every paper of a town. */
export interface Timbre {
  readonly municipio: string;
  readonly uf: string;
  /** "Secretaria Municipal de Finanças". */
  readonly orgao: string;
  /** The town's public web address. */
  readonly endereco: string | null;
  /** The coat of arms, PNG or JPEG. */
  readonly brasao?: Buffer;
}

export const AVISO_DE_EXEMPLO = 'Este documento usa valores de exemplo, que não são os da legislação do município.';

/** Where a page's content starts, below the letterhead. */
export const CONTENT_TOP = 32;
const FOOTER_HEIGHT = 17;
const BRASAO_SIDE = 16;

export const nomeDoMunicipio = ({ municipio, uf }: Timbre): string => `Município de ${municipio} – ${uf}`;

export function letterhead(timbre: Timbre, paper: Paper): Canvas {
  const canvas = new Canvas();
  const right = paper.width - MARGIN;
  const x = timbre.brasao ? MARGIN + BRASAO_SIDE + 3.5 : MARGIN;
  if (timbre.brasao) canvas.image({ file: timbre.brasao }, MARGIN, 10.5, BRASAO_SIDE);
  const y = timbre.endereco ? 16 : 18.5;
  canvas.text(nomeDoMunicipio(timbre).toUpperCase(), x, y, { size: 14, bold: true, whole: true }, right - x);
  canvas.text(timbre.orgao, x, y + 5.2, { size: 10 }, right - x);
  if (timbre.endereco) canvas.text(timbre.endereco, x, y + 9.3, { size: 7.5, ink: INK.muted, whole: true }, right - x);
  return canvas.line(MARGIN, 28.5, right, 28.5, { stroke: INK.dark, weight: 0.6 });
}

export function exampleNotice(width: number): Block {
  const draw = (canvas: Canvas, y: number) =>
    canvas
      .box({ x: MARGIN, y, width, height: 6 }, { stroke: INK.black, weight: 0.3, radius: 1 })
      .text(AVISO_DE_EXEMPLO, MARGIN + width / 2, y + 4.05, { size: 8.5, bold: true, align: 'center' });
  return { height: 8, draw };
}

export interface Stationery {
  readonly timbre: Timbre;
  readonly paper: Paper;
  /** Names the document on a page that got loose from it. */
  readonly footer: string;
  readonly exemplo: boolean;
  /** Crosses every page, under its content. */
  readonly watermark?: string;
}

/** The room on a sheet of this stationery, and how to fill one. */
function sheetOf({ timbre, paper, footer, exemplo, watermark }: Stationery) {
  const width = contentWidth(paper);
  const head = letterhead(timbre, paper);
  const notice = exampleNotice(width);
  if (exemplo) notice.draw(head, CONTENT_TOP);
  if (watermark) head.diagonal(watermark, paper.width / 2, paper.height / 2, paper.width * 0.85, INK.hairline);
  const top = CONTENT_TOP + (exemplo ? notice.height : 0);
  const [right, baseline, style] = [MARGIN + width, paper.height - 10, { size: 7, ink: INK.muted }];

  function fill(blocks: readonly Block[], number: string): Canvas {
    const canvas = new Canvas().place(head);
    stack(canvas, blocks, top);
    return canvas
      .line(MARGIN, baseline - 3.5, right, baseline - 3.5, { stroke: INK.hairline })
      .text(footer, MARGIN, baseline, style, width - 30)
      .text(number, right, baseline, { ...style, align: 'right' });
  }
  return { room: paper.height - FOOTER_HEIGHT - top, fill };
}

/** Flows blocks over numbered pages, each with the letterhead and, where due, the notice of example values. */
export function* letterheadPages(stationery: Stationery, blocks: Iterable<Block>): Generator<Canvas> {
  const { room, fill } = sheetOf(stationery);
  const pages = paginate(blocks, room);
  for (const [index, page] of pages.entries()) yield fill(page, `Página ${index + 1} de ${pages.length}`);
}

/** The same for a document too long to hold, which is why its sheets do not say how many they are. */
export async function* letterheadStream(
  stationery: Stationery,
  parts: AsyncIterable<readonly Block[]>,
): AsyncGenerator<Canvas> {
  const { room, fill } = sheetOf(stationery);
  let unfinished: Block[] = [];
  let number = 0;
  for await (const blocks of parts) {
    const pages = paginate([...unfinished, ...blocks], room);
    unfinished = pages.pop() ?? [];
    for (const page of pages) yield fill(page, `Folha ${++number}`);
  }
  yield fill(unfinished, `Folha ${number + 1}`);
}

export interface Sheet {
  /** Printed where a page's number goes. */
  readonly name: string;
  readonly blocks: readonly Block[];
}

/** For a book whose sheets were numbered before it was printed. One that overflows goes on under its own name. */
export async function* letterheadSheets(stationery: Stationery, sheets: AsyncIterable<Sheet>): AsyncGenerator<Canvas> {
  const { room, fill } = sheetOf(stationery);
  for await (const { name, blocks } of sheets) {
    for (const [index, page] of paginate(blocks, room).entries())
      yield fill(page, index === 0 ? name : `${name} (continuação)`);
  }
}

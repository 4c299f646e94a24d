import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { deflateSync } from 'node:zlib';
import PDFDocument from 'pdfkit';
import { Recusa } from '../../kernel/index.js';
import { Canvas, type Embedded, type Picture, type Stencil } from './canvas.js';
import { FONTS, MM_PER_POINT } from './typography.js';

export interface Paper {
  readonly width: number;
  readonly height: number;
}

export const A4: Paper = { width: 210, height: 297 };
export const A4_LANDSCAPE: Paper = { width: 297, height: 210 };

export interface DocumentSetup {
  readonly title: string;
  readonly author: string;
  readonly paper: Paper;
}

/** Streams are many and small, so zlib's default level and buffers, which pdfkit uses, cost more than the drawing. */
const QUICK_DEFLATE = { level: 1, memLevel: 5, windowBits: 12, chunkSize: 4096 };

const CHUNK_BYTES = 64 * 1024;

type Pages = Iterable<Canvas> | AsyncIterable<Canvas>;

type Reference = PDFKit.PDFKitReference;

/** The part of pdfkit's image API that its published types leave out. */
interface ImageOpener {
  openImage(file: Buffer): { width: number; height: number; obj: Reference; embed(pdf: ImageOpener): void };
}

/** Puts drawings into a pdfkit document, each font, image and repeated drawing once. */
class PageWriter {
  private readonly written = new WeakMap<Embedded, Reference>();
  private readonly fonts: Record<keyof typeof FONTS, Reference>;

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    private readonly paper: Paper,
  ) {
    const font = (BaseFont: string) =>
      this.object({ Type: 'Font', Subtype: 'Type1', BaseFont, Encoding: 'WinAnsiEncoding' });
    this.fonts = { regular: font(FONTS.regular), bold: font(FONTS.bold) };
  }

  add(page: Canvas): void {
    const { pdf, paper } = this;
    pdf.addPage({ size: [paper.width / MM_PER_POINT, paper.height / MM_PER_POINT], margin: 0 });
    pdf.scale(1 / MM_PER_POINT);
    const content = this.stream({}, Buffer.from(page.operators, 'latin1'));
    Object.assign(pdf.page.dictionary.data, { Contents: [pdf.page.content, content] });
    Object.assign(pdf.page.fonts as object, this.fonts);
    Object.assign(pdf.page.xobjects as object, this.embeddedIn(page));
  }

  private embeddedIn(drawing: Canvas): Record<string, Reference> {
    return Object.fromEntries(drawing.embedded.map((object, index) => [`X${index}`, this.referenceTo(object)]));
  }

  private referenceTo(object: Embedded): Reference {
    let reference = this.written.get(object);
    if (!reference) {
      if (object instanceof Canvas) reference = this.form(object.operators, this.embeddedIn(object));
      else reference = 'bits' in object ? this.stencil(object) : this.picture(object);
      this.written.set(object, reference);
    }
    return reference;
  }

  private form(operators: string, XObject: Record<string, Reference>): Reference {
    const BBox = [0, 0, this.paper.width, this.paper.height];
    return this.xObject(
      { Subtype: 'Form', BBox, Resources: { Font: this.fonts, XObject } },
      Buffer.from(operators, 'latin1'),
    );
  }

  private stencil({ side, bits }: Stencil): Reference {
    return this.xObject({ Subtype: 'Image', Width: side, Height: side, ImageMask: true, Decode: [1, 0] }, bits);
  }

  private picture({ file }: Picture): Reference {
    const opener = this.pdf as PDFKit.PDFDocument & ImageOpener;
    let image;
    try {
      image = opener.openImage(file);
      image.embed(opener);
    } catch {
      throw new Recusa('ARQUIVO_INVALIDO', 'Não foi possível ler a imagem do brasão. Use um arquivo PNG ou JPEG.');
    }
    const side = Math.max(image.width, image.height);
    const [width, height] = [image.width / side, image.height / side];
    const matrix = [width, 0, 0, height, (1 - width) / 2, (1 - height) / 2].map((value) => value.toFixed(4));
    return this.form(`${matrix.join(' ')} cm /X0 Do`, { X0: image.obj });
  }

  private xObject(dictionary: object, content: Uint8Array): Reference {
    return this.stream({ Type: 'XObject', ...dictionary }, content);
  }

  private stream(dictionary: object, content: Uint8Array): Reference {
    return this.object({ ...dictionary, Filter: 'FlateDecode' }, deflateSync(content, QUICK_DEFLATE));
  }

  private object(dictionary: object, stream?: Uint8Array): Reference {
    const reference = this.pdf.ref(dictionary);
    reference.end(stream);
    return reference;
  }
}

function* drain(pdf: PDFKit.PDFDocument): Generator<Buffer> {
  for (let bytes: unknown = pdf.read(); bytes; bytes = pdf.read()) yield bytes as Buffer;
}

async function* bytesOf({ title, author, paper }: DocumentSetup, pages: Pages): AsyncGenerator<Buffer> {
  const info = { Title: title, Author: author, Creator: 'Erário' };
  const pdf = new PDFDocument({
    autoFirstPage: false,
    compress: false,
    pdfVersion: '1.4',
    lang: 'pt-BR',
    displayTitle: true,
    info,
  });
  const writer = new PageWriter(pdf, paper);
  let empty = true;
  for await (const page of pages) {
    writer.add(page);
    empty = false;
    if (pdf.readableLength < CHUNK_BYTES) continue;
    yield* drain(pdf);
    // A reader that is always ready would otherwise starve timers, and with them a worker's job lock.
    await setImmediate();
  }
  if (empty) throw new Recusa('OPERACAO_RECUSADA', `Não há nada para imprimir em "${title}".`);
  pdf.end();
  yield* drain(pdf);
}

/** A PDF that takes more pages only when its reader wants more bytes. A failure destroys the stream. */
export function renderPdf(setup: DocumentSetup, pages: Pages): Readable {
  return Readable.from(bytesOf(setup, pages), { objectMode: false });
}

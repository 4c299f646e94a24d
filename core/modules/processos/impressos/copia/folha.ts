// Lays a page or a photo on an A4 sheet, upright and clear of the strip that takes the sheet's number.
import { PdfDict, PdfStream, type PDF, type PdfRef } from '@libpdf/core';

/** As Exif numbers them: how a drawing must be turned or mirrored to stand upright. */
export type Orientacao = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

export interface Caixa {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Desenho {
  readonly ref: PdfRef;
  /** What it covers, in its own coordinates. */
  readonly caixa: Caixa;
  /** The largest that it is drawn, in points, before it is turned. */
  readonly largura: number;
  readonly altura: number;
  readonly orientacao: Orientacao;
}

/** Why a file is left out, for its reader. */
export class NaoIncorporado extends Error {}

/** Each maps the unit square onto itself. */
const GIROS = {
  1: [1, 0, 0, 1, 0, 0],
  2: [-1, 0, 0, 1, 1, 0],
  3: [-1, 0, 0, -1, 1, 1],
  4: [1, 0, 0, -1, 0, 1],
  5: [0, -1, -1, 0, 1, 1],
  6: [0, -1, 1, 0, 0, 1],
  7: [0, 1, 1, 0, 0, 0],
  8: [0, 1, -1, 0, 1, 0],
} as const;

// In points.
const [LADO_MENOR, LADO_MAIOR] = [595.28, 841.89];
const [MARGEM, FAIXA] = [10, 30];

export function porEmFolha(pdf: PDF, { ref, caixa, largura, altura, orientacao }: Desenho): void {
  const [deitado, emPe] = orientacao >= 5 ? [altura, largura] : [largura, altura];
  const [width, height] = deitado > emPe ? [LADO_MAIOR, LADO_MENOR] : [LADO_MENOR, LADO_MAIOR];
  const escala = Math.min(1, (width - 2 * MARGEM) / deitado, (height - FAIXA - MARGEM) / emPe);
  const [w, h] = [deitado * escala, emPe * escala];
  const giro = GIROS[orientacao];
  const [a, b] = [(w * giro[0]) / caixa.width, (h * giro[1]) / caixa.width];
  const [c, d] = [(w * giro[2]) / caixa.height, (h * giro[3]) / caixa.height];
  const e = (width - w) / 2 + w * giro[4] - a * caixa.x - c * caixa.y;
  const f = height - FAIXA - h + h * giro[5] - b * caixa.x - d * caixa.y;
  const matriz = [a, b, c, d, e, f].map((valor) => valor.toFixed(5)).join(' ');

  const { dict } = pdf.addPage({ width, height });
  dict.set('Resources', PdfDict.of({ XObject: PdfDict.of({ Peca: ref }) }));
  dict.set('Contents', pdf.register(new PdfStream([], Buffer.from(`q ${matriz} cm /Peca Do Q`))));
}

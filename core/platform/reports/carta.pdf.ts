import type { Readable } from 'node:stream';
import {
  A4,
  contentWidth,
  gap,
  letterheadPages,
  nomeDoMunicipio,
  paragraph,
  renderPdf,
  type Timbre,
} from '../documents/index.js';

export interface Carta {
  readonly titulo: string;
  readonly paragrafos: readonly string[];
  readonly emitidoPor: string;
  readonly emitidoEm: string;
  readonly exemplo: boolean;
}

/** A plugin's document: a title and paragraphs on the town's letterhead. */
export function renderCarta(timbre: Timbre, { titulo, paragrafos, emitidoEm, emitidoPor, exemplo }: Carta): Readable {
  const width = contentWidth(A4);
  const blocks = [
    gap(12),
    ...paragraph(titulo, { size: 15, bold: true, align: 'center' }, width),
    gap(6),
    ...paragrafos.flatMap((text) => [gap(4), ...paragraph(text, { size: 11 }, width)]),
  ];
  const footer = `Emitido em ${emitidoEm} por ${emitidoPor}`;
  return renderPdf(
    { title: titulo, author: nomeDoMunicipio(timbre), paper: A4 },
    letterheadPages({ timbre, paper: A4, footer, exemplo }, blocks),
  );
}

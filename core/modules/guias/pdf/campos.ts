import type { Data } from '../../../kernel/index.js';
import {
  A4,
  INK,
  MARGIN,
  type Box,
  type Canvas,
  type Dado,
  type TextStyle,
  type Timbre,
} from '../../../platform/documents/index.js';
import type { Destinatario, GuiaImpressa } from './impressos.js';

/** A slip: the stub that the taxpayer keeps, and the part with the codes. */
export interface Ficha {
  /** "IPTU 2027". */
  readonly assunto: string;
  readonly guia: GuiaImpressa;
  readonly destinatario: Destinatario;
  readonly referencia: Dado | null;
  readonly emitidaEm: Data;
  readonly lembrete: string | null;
  readonly exemplo: boolean;
}

export interface ModeloDeFicha {
  readonly altura: number;
  /** All that a town's slips have in common, to be stored once in a file. */
  formulario(timbre: Timbre): Canvas;
  desenhar(canvas: Canvas, formulario: Canvas, y: number, ficha: Ficha): void;
}

export const CORTE_DO_CANHOTO = 53.5;
export const ESQUERDA = 56.5;
export const DIREITA = A4.width - MARGIN;

export const box = (x: number, y: number, width: number, height = 7.5): Box => ({ x, y, width, height });

export const TRACEJADO = { stroke: INK.muted, dashed: true };
export const RECUO = 1.5;
export const ROTULO: TextStyle = { size: 6, ink: INK.muted };
export const TEXTO: TextStyle = { size: 8.5 };
export const CODIGO: TextStyle = { size: 8.5, whole: true };
export const DESTAQUE: TextStyle = { size: 10.5, bold: true, align: 'right', whole: true };
export const ITEM: TextStyle = { size: 7 };

export function rotular(canvas: Canvas, campo: Box, y: number, rotulo: string): void {
  canvas.text(rotulo, campo.x + RECUO, y + campo.y + 2.4, ROTULO, campo.width - 2 * RECUO);
}

export function preencher(canvas: Canvas, campo: Box, y: number, valor: string, style: TextStyle): void {
  const x = style.align === 'right' ? campo.x + campo.width - RECUO : campo.x + RECUO;
  canvas.text(valor, x, y + campo.y + 6.35, style, campo.width - 2 * RECUO);
}

export function linhaDeCorte(canvas: Canvas, y: number): void {
  canvas.line(MARGIN / 2, y, A4.width - MARGIN / 2, y, TRACEJADO);
}

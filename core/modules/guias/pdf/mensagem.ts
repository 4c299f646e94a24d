import { A4, contentWidth, gap, paragraph, wrap, type Block } from '../../../platform/documents/index.js';

const ESTILO = { size: 8.5, bold: true };
const LARGURA = contentWidth(A4);

/** The town's message, broken as the paper breaks it. */
export const linhasDaMensagem = (texto: string): string[] => wrap(texto, ESTILO, LARGURA);

export const blocosDaMensagem = (texto: string | null | undefined): Block[] =>
  texto ? [gap(1.5), ...paragraph(texto, ESTILO, LARGURA)] : [];

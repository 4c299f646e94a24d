import type { Readable } from 'node:stream';
import { emLotes } from '../../kernel/index.js';
import { A4, Canvas, INK, renderPdf } from '../../platform/documents/index.js';

export interface Etiqueta {
  readonly nome: string;
  readonly linhas: readonly string[];
  /** Where its letter is among the volumes. */
  readonly posicao: string;
}

/** A sheet of fourteen, in millimetres. */
const FOLHA = { colunas: 2, linhas: 7, largura: 99, altura: 38.1, esquerda: 4.7, topo: 15.2, vao: 2.6 };
const RECUO = 5;

function folhaDe(etiquetas: readonly Etiqueta[]): Canvas {
  const folha = new Canvas();
  const largura = FOLHA.largura - 2 * RECUO;
  etiquetas.forEach(({ nome, linhas, posicao }, indice) => {
    const x = FOLHA.esquerda + (indice % FOLHA.colunas) * (FOLHA.largura + FOLHA.vao) + RECUO;
    const y = FOLHA.topo + Math.floor(indice / FOLHA.colunas) * FOLHA.altura;
    folha.text(nome, x, y + 10, { size: 11, bold: true }, largura);
    linhas.forEach((linha, ordem) => folha.text(linha, x, y + 15.5 + 5 * ordem, { size: 10, whole: true }, largura));
    folha.text(posicao, x + largura, y + 33, { size: 7, ink: INK.muted, align: 'right' });
  });
  return folha;
}

/** They show no debt: anybody may read an envelope. */
export function renderEtiquetas(author: string, etiquetas: AsyncIterable<Etiqueta>): Readable {
  async function* folhas() {
    for await (const lote of emLotes(etiquetas, FOLHA.colunas * FOLHA.linhas)) yield folhaDe(lote);
  }
  return renderPdf({ title: 'Etiquetas', author, paper: A4 }, folhas());
}

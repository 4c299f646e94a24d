import type { Readable } from 'node:stream';
import { Decimal } from '../../kernel/index.js';
import {
  A4,
  A4_LANDSCAPE,
  contentWidth,
  gap,
  idealWidth,
  INK,
  letterheadPages,
  nomeDoMunicipio,
  paragraph,
  renderPdf,
  table,
  type Block,
  type Dado,
  type Tabela,
  type Timbre,
} from '../documents/index.js';

export interface RelatorioImpresso extends Tabela {
  readonly titulo: string;
  readonly filtros: readonly Dado[];
  readonly emitidoPor: string;
  /** Already formatted, on the town's clock. */
  readonly emitidoEm: string;
  readonly exemplo: boolean;
}

/** A little wrapping reads better than a page turned on its side. */
const WIDEST_IN_PORTRAIT = contentWidth(A4) * 1.1;

function* blocksOf(relatorio: RelatorioImpresso, width: number): Generator<Block> {
  const { titulo, filtros, linhas } = relatorio;
  const note = { size: 8.5, ink: INK.muted };
  yield* paragraph(titulo, { size: 14, bold: true }, width);
  if (filtros.length > 0)
    yield* paragraph(filtros.map(({ rotulo, valor }) => `${rotulo}: ${valor}`).join('  ·  '), note, width);
  yield gap(3);

  if (linhas.length === 0) {
    yield* table({ ...relatorio, totais: null }, width);
    yield gap(10);
    const vazio = filtros.length > 0 ? 'Nenhum registro atende aos filtros escolhidos.' : 'Nenhum registro encontrado.';
    yield* paragraph(vazio, { size: 10, ink: INK.muted, align: 'center' }, width);
    return;
  }
  yield* table(relatorio, width);
}

export function renderRelatorio(timbre: Timbre, relatorio: RelatorioImpresso): Readable {
  const { titulo, linhas, emitidoEm, emitidoPor, exemplo } = relatorio;
  const paper = idealWidth(relatorio) > WIDEST_IN_PORTRAIT ? A4_LANDSCAPE : A4;
  const registros = `${Decimal.de(linhas.length).formatar()} ${linhas.length === 1 ? 'registro' : 'registros'}`;
  const footer = `Emitido em ${emitidoEm} por ${emitidoPor} · ${registros} · ${titulo}`;
  return renderPdf(
    { title: titulo, author: nomeDoMunicipio(timbre), paper },
    letterheadPages({ timbre, paper, footer, exemplo }, blocksOf(relatorio, contentWidth(paper))),
  );
}

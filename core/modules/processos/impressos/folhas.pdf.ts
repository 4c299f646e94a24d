// The sheets that Erário itself draws in a case's whole file.
import { dataNoFuso, formatarData, formatarInstante } from '../../../kernel/index.js';
import {
  A4,
  Canvas,
  CONTENT_TOP,
  contentWidth,
  fieldRow,
  gap,
  INK,
  MARGIN,
  paginate,
  paragraph,
  section,
  stack,
  table,
  type Block,
} from '../../../platform/documents/index.js';
import type { Peca } from '../../pecas/index.js';
import type { AndamentoDaEdicao } from './edicao.js';

const LARGURA = contentWidth(A4);
const MIUDO = { size: 8, ink: INK.muted };

export const emPaginas = (blocos: readonly Block[]): Block[][] => paginate(blocos, A4.height - CONTENT_TOP - MARGIN);

export function sobOTimbre(timbre: Canvas, blocos: readonly Block[]): Canvas {
  const canvas = new Canvas().place(timbre);
  stack(canvas, blocos, CONTENT_TOP);
  return canvas;
}

export const nomeDaPeca = ({ nome, rotulo }: Peca): string => (rotulo ? `${rotulo} (${nome})` : nome);

const provaDe = ({ codigo, sha256 }: Peca) => (codigo ? `Código de verificação ${codigo}` : `SHA-256 ${sha256}`);

/** The first block is its title. */
export function blocosDoAndamento(andamento: AndamentoDaEdicao, fuso: string): Block[] {
  const { titulo, texto, em, autor, setor, publico, desentranhado, pecas } = andamento;
  const autoria = [formatarInstante(em, fuso), autor, setor, !publico && 'interno'].filter(Boolean).join(' · ');
  const cabeca = [...paragraph(titulo, { size: 11, bold: true }, LARGURA), ...paragraph(autoria, MIUDO, LARGURA)];
  const fio: Block = {
    height: 0,
    draw: (canvas, y) => canvas.line(MARGIN, y + 3, MARGIN + LARGURA, y + 3, { stroke: INK.hairline }),
  };
  const notas = [
    ...(desentranhado ? ['Os anexos deste andamento foram retirados do processo.'] : []),
    ...pecas.map((peca) => `Junta: ${nomeDaPeca(peca)}. ${provaDe(peca)}`),
  ];
  return [
    ...cabeca.map((bloco) => ({ ...bloco, keepWithNext: true })),
    ...(texto ? [gap(1.5), ...paragraph(texto, { size: 10 }, LARGURA)] : []),
    ...(notas.length > 0 ? [gap(1.5), ...paragraph(notas.join('\n'), MIUDO, LARGURA)] : []),
    fio,
    gap(6),
  ];
}

/** Stands in the place of a file that is not merged. */
export function blocosDaFolhaDeRosto(peca: Peca, motivo: string): Block[] {
  const dados = [
    { rotulo: 'Arquivo', valor: nomeDaPeca(peca) },
    ...(peca.tamanho ? [{ rotulo: 'Tamanho', valor: `${peca.tamanho.toLocaleString('pt-BR')} bytes` }] : []),
    peca.codigo
      ? { rotulo: 'Código de verificação', valor: peca.codigo }
      : { rotulo: 'SHA-256', valor: `${peca.sha256}` },
  ];
  return [
    section('Arquivo não incorporado', LARGURA),
    ...dados.map((dado) => fieldRow([dado], LARGURA)),
    gap(4),
    ...paragraph(`${motivo} Ele faz parte do processo, e pode ser baixado na página deste.`, { size: 10 }, LARGURA),
  ];
}

export interface LinhaDoIndice {
  readonly folha: number;
  readonly oQue: string;
  /** A peça has none. */
  readonly em?: Date;
}

export function blocosDoIndice(linhas: readonly LinhaDoIndice[], fuso: string): Block[] {
  const colunas = [
    { rotulo: 'Data', alinhamento: 'esquerda' },
    { rotulo: 'Andamento ou peça', alinhamento: 'esquerda' },
    { rotulo: 'Folha', alinhamento: 'direita' },
  ] as const;
  const celulas = linhas.map(({ em, oQue, folha }) =>
    em ? [formatarData(dataNoFuso(em, fuso)), oQue, String(folha)] : ['', `– ${oQue}`, String(folha)],
  );
  return [section('Índice', LARGURA), ...table({ colunas, linhas: celulas, totais: null }, LARGURA)];
}

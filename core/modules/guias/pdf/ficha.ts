import { formatarLinhaDigitavel } from '../../../formats/febraban/index.js';
import { formatarData, formatarDinheiro, formatarReais, type Data } from '../../../kernel/index.js';
import {
  A4,
  BARCODE,
  Canvas,
  drawBarcode,
  drawQrCode,
  INK,
  MARGIN,
  nomeDoMunicipio,
  widthOf,
  type Box,
  type Dado,
  type TextStyle,
  type Timbre,
} from '../../../platform/documents/index.js';
import { documentoDe, nomeDe, resumir } from './dizeres.js';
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

export const ALTURA_DA_FICHA = 70;
const LINHAS_DE_COMPOSICAO = 8;

const CORTE_DO_CANHOTO = 53.5;
const ESQUERDA = 56.5;
const DIREITA = A4.width - MARGIN;

const box = (x: number, y: number, width: number, height = 7.5): Box => ({ x, y, width, height });

const CANHOTO = {
  referencia: box(MARGIN, 21, 38.5),
  numero: box(MARGIN, 28.5, 38.5),
  vencimento: box(MARGIN, 36, 38.5),
  valor: box(MARGIN, 43.5, 38.5),
  autenticacao: box(MARGIN, 51, 38.5, 13.5),
};

const CORPO = {
  nome: box(ESQUERDA, 12, 79),
  documento: box(135.5, 12, 29.5),
  referencia: box(ESQUERDA, 19.5, 45),
  numero: box(101.5, 19.5, 34),
  emissao: box(135.5, 19.5, 29.5),
  composicao: box(ESQUERDA, 27, 108.5, 17.5),
  vencimento: box(165, 12, 33),
  valor: box(165, 19.5, 33),
};

/** Over 5 mm of blank on each side, and the centre of the bars 12 mm above the cut. */
const BARRAS = { x: 59.3, y: ALTURA_DA_FICHA - 12 - BARCODE.height / 2 };
const PIX = { x: 168, y: 34.5, lado: 30 };

const TRACEJADO = { stroke: INK.muted, dashed: true };
const RECUO = 1.5;
const ROTULO: TextStyle = { size: 6, ink: INK.muted };
const TEXTO: TextStyle = { size: 8.5 };
const CODIGO: TextStyle = { size: 8.5, whole: true };
const DESTAQUE: TextStyle = { size: 10.5, bold: true, align: 'right', whole: true };
const ITEM: TextStyle = { size: 7 };
const QUANTIA: TextStyle = { size: 7, align: 'right' };

function rotular(canvas: Canvas, campo: Box, y: number, rotulo: string): void {
  canvas.text(rotulo, campo.x + RECUO, y + campo.y + 2.4, ROTULO, campo.width - 2 * RECUO);
}

function preencher(canvas: Canvas, campo: Box, y: number, valor: string, style: TextStyle): void {
  const x = style.align === 'right' ? campo.x + campo.width - RECUO : campo.x + RECUO;
  canvas.text(valor, x, y + campo.y + 6.35, style, campo.width - 2 * RECUO);
}

export function linhaDeCorte(canvas: Canvas, y: number): void {
  canvas.line(MARGIN / 2, y, A4.width - MARGIN / 2, y, TRACEJADO);
}

/** All that a town's slips have in common, to be stored once in a file. */
export function formularioDaFicha(timbre: Timbre): Canvas {
  const canvas = new Canvas();
  linhaDeCorte(canvas, 0.1);
  canvas.line(CORTE_DO_CANHOTO, 2, CORTE_DO_CANHOTO, ALTURA_DA_FICHA - 2, TRACEJADO);

  canvas
    .text('RECIBO DO CONTRIBUINTE', MARGIN, 6.3, { size: 7, bold: true })
    .text(`${timbre.municipio} – ${timbre.uf}`, MARGIN, 9.8, { size: 7, ink: INK.muted }, CANHOTO.valor.width)
    .text(nomeDoMunicipio(timbre).toUpperCase(), ESQUERDA, 6.3, { size: 9, bold: true }, 77)
    .text(timbre.orgao, ESQUERDA, 9.8, { size: 7, ink: INK.muted }, 77);

  for (const campo of [CANHOTO.valor, CORPO.vencimento, CORPO.valor]) canvas.box(campo, { fill: INK.tint });
  for (const campo of [...Object.values(CANHOTO), ...Object.values(CORPO)]) canvas.box(campo, { stroke: INK.muted });
  for (const parte of [CANHOTO, CORPO]) {
    rotular(canvas, parte.numero, 0, 'Número da guia');
    rotular(canvas, parte.vencimento, 0, 'Vencimento');
    rotular(canvas, parte.valor, 0, 'Valor a pagar');
  }
  rotular(canvas, CANHOTO.autenticacao, 0, 'Autenticação mecânica');
  rotular(canvas, CORPO.nome, 0, 'Contribuinte');
  rotular(canvas, CORPO.documento, 0, 'CPF/CNPJ');
  rotular(canvas, CORPO.emissao, 0, 'Emissão');
  rotular(canvas, CORPO.composicao, 0, 'Composição (R$)');
  return canvas;
}

function desenharComposicao(canvas: Canvas, y: number, { guia, lembrete }: Ficha): void {
  const campo = CORPO.composicao;
  const porColuna = LINHAS_DE_COMPOSICAO / 2;
  const quantias = resumir(guia.composicao, LINHAS_DE_COMPOSICAO);
  const coluna = quantias.length > porColuna ? campo.width / 2 : campo.width;
  const largura = coluna - 2 * RECUO;
  quantias.forEach(({ rotulo, valor }, indice) => {
    const x = campo.x + RECUO + Math.floor(indice / porColuna) * coluna;
    const linha = y + campo.y + 6 + (indice % porColuna) * 3.3;
    const quantia = formatarDinheiro(valor);
    canvas
      .text(rotulo, x, linha, ITEM, largura - widthOf(quantia, QUANTIA) - 2)
      .text(quantia, x + largura, linha, QUANTIA);
  });
  if (lembrete)
    canvas.text(lembrete, campo.x + campo.width - RECUO, y + campo.y + 2.7, { size: 6.5, bold: true, align: 'right' });
}

function desenharCodigos(canvas: Canvas, y: number, { codigoBarras, pix }: GuiaImpressa): void {
  const linhaDigitavel: TextStyle = { size: 10, bold: true, align: 'center', whole: true };
  canvas.text(
    formatarLinhaDigitavel(codigoBarras),
    BARRAS.x + BARCODE.width / 2,
    y + BARRAS.y - 1.8,
    linhaDigitavel,
    BARCODE.width,
  );
  drawBarcode(canvas, codigoBarras, BARRAS.x, y + BARRAS.y);
  if (!pix) return;
  canvas.text('Pague com Pix', PIX.x + PIX.lado / 2, y + PIX.y - 3, { size: 8, bold: true, align: 'center' });
  drawQrCode(canvas, pix, PIX.x, y + PIX.y, PIX.lado);
}

export function desenharFicha(canvas: Canvas, formulario: Canvas, y: number, ficha: Ficha): void {
  const { assunto, guia, destinatario, referencia } = ficha;
  canvas
    .place(formulario, y)
    .text(assunto, MARGIN, y + 15, TEXTO, CANHOTO.valor.width)
    .text(guia.titulo, MARGIN, y + 19.2, { size: 10.5, bold: true }, CANHOTO.valor.width)
    .text(assunto, DIREITA, y + 5.6, { size: 8, align: 'right' }, 62)
    .text(guia.titulo, DIREITA, y + 10.2, { size: 12, bold: true, align: 'right' }, 62);

  const [vencimento, valor] = [formatarData(guia.vencimento), formatarReais(guia.valor)];
  for (const parte of [CANHOTO, CORPO]) {
    rotular(canvas, parte.referencia, y, referencia?.rotulo ?? 'Referência');
    preencher(canvas, parte.referencia, y, referencia?.valor ?? '—', CODIGO);
    preencher(canvas, parte.numero, y, guia.numero, CODIGO);
    preencher(canvas, parte.vencimento, y, vencimento, DESTAQUE);
    preencher(canvas, parte.valor, y, valor, DESTAQUE);
  }
  preencher(canvas, CORPO.nome, y, nomeDe(destinatario), TEXTO);
  preencher(canvas, CORPO.documento, y, documentoDe(destinatario), CODIGO);
  preencher(canvas, CORPO.emissao, y, formatarData(ficha.emitidaEm), TEXTO);
  desenharComposicao(canvas, y, ficha);
  desenharCodigos(canvas, y, guia);
  if (ficha.exemplo) canvas.text('Guia com valores de exemplo', MARGIN, y + 67.6, { size: 7, bold: true });
}

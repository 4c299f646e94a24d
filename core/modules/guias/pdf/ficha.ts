import { formatarLinhaDigitavel } from '../../../formats/febraban/index.js';
import { formatarData, formatarDinheiro, formatarReais } from '../../../kernel/index.js';
import {
  BARCODE,
  Canvas,
  drawBarcode,
  drawQrCode,
  INK,
  MARGIN,
  nomeDoMunicipio,
  widthOf,
  type TextStyle,
  type Timbre,
} from '../../../platform/documents/index.js';
import {
  box,
  CODIGO,
  CORTE_DO_CANHOTO,
  DESTAQUE,
  DIREITA,
  ESQUERDA,
  ITEM,
  linhaDeCorte,
  preencher,
  RECUO,
  rotular,
  TEXTO,
  TRACEJADO,
  type Ficha,
  type ModeloDeFicha,
} from './campos.js';
import { documentoDe, nomeDe, resumir } from './dizeres.js';
import type { GuiaImpressa } from './impressos.js';

const ALTURA_DA_FICHA = 70;
const LINHAS_DE_COMPOSICAO = 8;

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

const QUANTIA: TextStyle = { size: 7, align: 'right' };

function formularioDaFicha(timbre: Timbre): Canvas {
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

function desenharFicha(canvas: Canvas, formulario: Canvas, y: number, ficha: Ficha): void {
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

export const FICHA_DE_ARRECADACAO: ModeloDeFicha = {
  altura: ALTURA_DA_FICHA,
  formulario: formularioDaFicha,
  desenhar: desenharFicha,
};

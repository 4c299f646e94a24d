import { formatarLinhaDoBoleto } from '../../../formats/boleto/index.js';
import {
  formatarCpfCnpj,
  formatarData,
  formatarDinheiro,
  formatarReais,
  garantido,
  somarDias,
} from '../../../kernel/index.js';
import {
  BARCODE,
  Canvas,
  drawBarcode,
  drawQrCode,
  INK,
  MARGIN,
  type Box,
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
  ROTULO,
  rotular,
  TEXTO,
  TRACEJADO,
  type Ficha,
  type ModeloDeFicha,
} from './campos.js';
import { nomeDe, resumir } from './dizeres.js';
import type { BoletoImpresso } from './impressos.js';

const ALTURA = 95;
const LINHAS_DE_COMPOSICAO = 6;
const COLUNA = 160;
const CANHOTO = 38.5;

/** Over 5 mm of blank on each side, and the centre of the bars 12 mm above the cut. */
const BARRAS = { x: 59.3, y: ALTURA - 12 - BARCODE.height / 2 };
const PIX = { x: 136.5, y: 44.5, lado: 21 };
const CABECALHO = { topo: 3.5, base: 10, codigo: 84, linha: 98 };

const noCanhoto = (linha: number) => box(MARGIN, 21 + 7.5 * linha, CANHOTO);
const noCorpo = (linha: number, de: number, ate: number, altura?: number) =>
  box(de, 10 + 7.5 * linha, ate - de, altura);
const naColuna = (linha: number, altura?: number) => noCorpo(linha, COLUNA, DIREITA, altura);

const INSTRUCOES = box(ESQUERDA, 42.5, COLUNA - ESQUERDA, 25);
const PAGADOR = box(ESQUERDA, 67.5, DIREITA - ESQUERDA, 7.5);
const BENEFICIARIO = noCorpo(1, ESQUERDA, COLUNA, 10);
/** The rows below the beneficiary, whose address takes a second line. */
const abaixo = (campo: Box): Box => ({ ...campo, y: campo.y + 2.5 });

const A_DIREITA: TextStyle = { ...CODIGO, align: 'right' };

type Valor = (ficha: Ficha, boleto: BoletoImpresso) => string;

/** A box, its label and, unless the cashier fills it in or it is drawn apart, its value. */
type Campo = readonly [campo: Box, rotulo: string, valor?: string | Valor, estilo?: TextStyle];

const vencimento: Valor = ({ guia }) => formatarData(guia.vencimento);
const emissao: Valor = ({ emitidaEm }) => formatarData(emitidaEm);
const numero: Valor = ({ guia }) => guia.numero;
const nossoNumero: Valor = (_, boleto) => boleto.nossoNumero;
const agenciaECodigo: Valor = (_, boleto) => boleto.agenciaECodigo;

const CAMPOS: readonly Campo[] = [
  [noCanhoto(0), 'Pagador', (_, { pagador }) => nomeDe(pagador), ITEM],
  [noCanhoto(1), 'Referência', ({ referencia }) => referencia?.valor ?? '—'],
  [noCanhoto(2), 'Número da guia', numero],
  [noCanhoto(3), 'Nosso número', nossoNumero],
  [noCanhoto(4), 'Agência/Código do beneficiário', agenciaECodigo],
  [noCanhoto(5), 'Vencimento', vencimento, DESTAQUE],
  [noCanhoto(6), 'Valor do documento', ({ guia }) => formatarReais(guia.valor), DESTAQUE],
  [{ ...noCanhoto(7), height: 15.5 }, 'Autenticação mecânica'],

  [noCorpo(0, ESQUERDA, COLUNA), 'Local de pagamento', 'Pagável em qualquer banco'],
  [naColuna(0), 'Vencimento', vencimento, DESTAQUE],
  [BENEFICIARIO, 'Beneficiário'],
  [naColuna(1, 10), 'Agência/Código do beneficiário', agenciaECodigo, A_DIREITA],
  [abaixo(noCorpo(2, ESQUERDA, 80)), 'Data do documento', emissao],
  [abaixo(noCorpo(2, 80, 106)), 'Número do documento', numero],
  [abaixo(noCorpo(2, 106, 123)), 'Espécie doc.', (_, { especie }) => especie],
  [abaixo(noCorpo(2, 123, 134)), 'Aceite', 'N'],
  [abaixo(noCorpo(2, 134, COLUNA)), 'Data do processamento', emissao],
  [abaixo(naColuna(2)), 'Nosso número', nossoNumero, A_DIREITA],
  [abaixo(noCorpo(3, ESQUERDA, 80)), 'Uso do banco'],
  [abaixo(noCorpo(3, 80, 94)), 'Carteira', (_, { carteira }) => carteira],
  [abaixo(noCorpo(3, 94, 106)), 'Espécie', 'R$'],
  [abaixo(noCorpo(3, 106, 134)), 'Quantidade'],
  [abaixo(noCorpo(3, 134, COLUNA)), 'Valor'],
  [abaixo(naColuna(3)), '(=) Valor do documento', ({ guia }) => formatarDinheiro(guia.valor), DESTAQUE],
  [INSTRUCOES, 'Instruções, de responsabilidade do beneficiário'],
  [abaixo(naColuna(4)), '(-) Desconto/Abatimento'],
  [abaixo(naColuna(5)), '(+) Juros/Multa'],
  [abaixo(naColuna(6, 10)), '(=) Valor cobrado'],
  [PAGADOR, 'Pagador'],
];

function formulario(timbre: Timbre): Canvas {
  const canvas = new Canvas();
  const traco = { stroke: INK.black, weight: 0.4 };
  linhaDeCorte(canvas, 0.1);
  canvas
    .line(CORTE_DO_CANHOTO, 2, CORTE_DO_CANHOTO, ALTURA - 2, TRACEJADO)
    .text('RECIBO DO PAGADOR', MARGIN, 6.3, { size: 7, bold: true })
    .text(`${timbre.municipio} – ${timbre.uf}`, MARGIN, 9.8, { size: 7, ink: INK.muted }, CANHOTO)
    .text('Autenticação mecânica', DIREITA, 78.5, { ...ROTULO, align: 'right' })
    .text('Ficha de Compensação', DIREITA, 81.8, { size: 7.5, bold: true, align: 'right' });
  for (const [campo, rotulo, valor, estilo] of CAMPOS) {
    canvas.box(campo, { stroke: INK.muted, fill: estilo === DESTAQUE ? INK.tint : undefined });
    rotular(canvas, campo, 0, rotulo);
    if (typeof valor === 'string') preencher(canvas, campo, 0, valor, TEXTO);
  }
  for (const x of [CABECALHO.codigo, CABECALHO.linha]) canvas.line(x, CABECALHO.topo, x, CABECALHO.base, traco);
  return canvas.line(ESQUERDA, CABECALHO.base, DIREITA, CABECALHO.base, traco);
}

function desenharCabecalho(canvas: Canvas, y: number, codigoBarras: string, boleto: BoletoImpresso): void {
  const { base, codigo, linha } = CABECALHO;
  const altura = y + base - 1.8;
  canvas
    .text(boleto.banco, ESQUERDA, altura, { size: 9, bold: true, whole: true }, codigo - ESQUERDA - RECUO)
    .text(boleto.codigoDoBanco, (codigo + linha) / 2, altura, { size: 13, bold: true, align: 'center' })
    .text(formatarLinhaDoBoleto(codigoBarras), DIREITA, altura, { ...DESTAQUE, size: 10 }, DIREITA - linha - RECUO);
}

function desenharPartes(canvas: Canvas, y: number, { beneficiario, pagador }: BoletoImpresso): void {
  const [x, largura] = [ESQUERDA + RECUO, BENEFICIARIO.width - 2 * RECUO];
  const cnpj = `CNPJ ${formatarCpfCnpj(beneficiario.cnpj)}`;
  const documento = pagador.cpfCnpj ? `CPF/CNPJ ${formatarCpfCnpj(pagador.cpfCnpj)}` : '';
  canvas
    .text(beneficiario.nome, x, y + BENEFICIARIO.y + 5.6, TEXTO, largura - 37)
    .text(cnpj, COLUNA - RECUO, y + BENEFICIARIO.y + 5.6, { ...A_DIREITA, size: 8 }, 36)
    .text(beneficiario.endereco, x, y + BENEFICIARIO.y + 8.7, ITEM, largura)
    .text(nomeDe(pagador), x + 11, y + PAGADOR.y + 3.2, TEXTO, PAGADOR.width - 59)
    .text(documento, DIREITA - RECUO, y + PAGADOR.y + 3.2, A_DIREITA, 44)
    .text(pagador.endereco.join(' · '), x + 11, y + PAGADOR.y + 6.4, ITEM, PAGADOR.width - 14);
}

function desenharInstrucoes(canvas: Canvas, y: number, ficha: Ficha, { diasParaBaixa }: BoletoImpresso): void {
  const { assunto, guia, lembrete } = ficha;
  const x = ESQUERDA + RECUO;
  const largura = (guia.pix ? PIX.x - 2.5 : COLUNA - RECUO) - x;
  const linha = (indice: number) => y + INSTRUCOES.y + 5.6 + indice * 2.95;
  const limite = formatarData(somarDias(guia.vencimento, diasParaBaixa));
  canvas
    .text(`${assunto} · ${guia.titulo}`, x, linha(0), { size: 8, bold: true }, largura)
    .text('Após o vencimento há acréscimos: tire uma guia atualizada.', x, linha(4), ITEM, largura)
    .text(`Não receber após ${limite}.`, x, linha(5), ITEM, largura);
  if (lembrete) canvas.text(lembrete, x, linha(6), { ...ITEM, bold: true }, largura);
  const quantias = resumir(guia.composicao, LINHAS_DE_COMPOSICAO);
  const porColuna = LINHAS_DE_COMPOSICAO / 2;
  const coluna = quantias.length > porColuna ? largura / 2 : largura;
  quantias.forEach(({ rotulo, valor }, indice) => {
    const [esquerda, altura] = [x + Math.floor(indice / porColuna) * coluna, linha(1 + (indice % porColuna))];
    canvas
      .text(rotulo, esquerda, altura, ITEM, coluna - 16)
      .text(formatarDinheiro(valor), esquerda + coluna - RECUO, altura, { ...ITEM, align: 'right', whole: true }, 14);
  });
}

function desenhar(canvas: Canvas, pronto: Canvas, y: number, ficha: Ficha): void {
  const { assunto, guia } = ficha;
  const boleto = garantido(guia.boleto);
  canvas
    .place(pronto, y)
    .text(assunto, MARGIN, y + 15, TEXTO, CANHOTO)
    .text(guia.titulo, MARGIN, y + 19.2, { size: 10.5, bold: true }, CANHOTO);
  for (const [campo, , valor, estilo = CODIGO] of CAMPOS) {
    if (typeof valor === 'function') preencher(canvas, campo, y, valor(ficha, boleto), estilo);
  }
  desenharCabecalho(canvas, y, guia.codigoBarras, boleto);
  desenharPartes(canvas, y, boleto);
  desenharInstrucoes(canvas, y, ficha, boleto);
  drawBarcode(canvas, guia.codigoBarras, BARRAS.x, y + BARRAS.y);
  if (guia.pix) drawQrCode(canvas, guia.pix, PIX.x, y + PIX.y, PIX.lado);
  if (ficha.exemplo) canvas.text('Guia com valores de exemplo', MARGIN, y + 92.4, { size: 7, bold: true });
}

export const FICHA_DE_COMPENSACAO: ModeloDeFicha = { altura: ALTURA, formulario, desenhar };

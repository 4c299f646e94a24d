import { formatarData, formatarDinheiro } from '../../../kernel/index.js';
import {
  A4,
  contentWidth,
  exampleNotice,
  fieldGrid,
  fieldRow,
  gap,
  heightOf,
  INK,
  MARGIN,
  paragraph,
  section,
  stack,
  table,
  type Block,
  type Canvas,
  type Tabela,
  type Timbre,
} from '../../../platform/documents/index.js';
import {
  avisoDoBeneficio,
  comoPagar,
  conviteAoDebito,
  documentoDe,
  ESCOLHA_UMA_FORMA,
  formasDePagamento,
  nomeDe,
  NOTIFICACAO,
  type FormaDePagamento,
  textoDoCalculo,
} from './dizeres.js';
import type { CarneImpresso } from './impressos.js';
import { blocosDaMensagem } from './mensagem.js';

const LARGURA = contentWidth(A4);
const LARGURA_DO_TITULO = 66;

/** The carnê's name, and beside it the delivery address. */
function enderecamento({ titulo, destinatario, emitidoEm }: CarneImpresso): Block {
  const x = MARGIN + LARGURA_DO_TITULO + 6;
  const largura = LARGURA - LARGURA_DO_TITULO - 10;
  const linhas = [
    ...paragraph(nomeDe(destinatario), { size: 11, bold: true }, largura, x),
    gap(0.8),
    ...destinatario.endereco.flatMap((linha) => paragraph(linha, { size: 9.5 }, largura, x)),
  ];
  const height = Math.max(28, heightOf(linhas) + 9);
  const draw = (canvas: Canvas, y: number) => {
    const [centro, meio] = [MARGIN + LARGURA_DO_TITULO / 2, y + height / 2];
    const branco = { ink: INK.white, align: 'center' } as const;
    canvas
      .box({ x: MARGIN, y, width: LARGURA, height }, { stroke: INK.dark, weight: 0.3 })
      .box({ x: MARGIN, y, width: LARGURA_DO_TITULO, height }, { fill: INK.dark })
      .text(titulo, centro, meio + 0.5, { ...branco, size: 28, bold: true, whole: true }, LARGURA_DO_TITULO - 8)
      .text(`Carnê emitido em ${formatarData(emitidoEm)}`, centro, meio + 7.5, { ...branco, size: 9 })
      .text('Destinatário', x, y + 5, { size: 6.5, ink: INK.muted });
    stack(canvas, linhas, y + 6.2);
  };
  return { height, draw };
}

/** As running text, which leaves the first slip its room on the cover's sheet. */
function demonstrativo({ calculo = [], beneficio }: CarneImpresso): Block[] {
  return [
    ...(calculo.length > 0 ? [gap(1.5), ...paragraph(textoDoCalculo(calculo), { size: 7.5 }, LARGURA)] : []),
    ...(beneficio ? [gap(1), ...paragraph(avisoDoBeneficio(beneficio), { size: 8, bold: true }, LARGURA)] : []),
  ];
}

function tabelaDeReceitas({ receitas, total }: CarneImpresso): Tabela {
  return {
    colunas: [
      { rotulo: 'Tributos lançados', alinhamento: 'esquerda' },
      { rotulo: 'Valor (R$)', alinhamento: 'direita' },
    ],
    linhas: receitas.map(({ rotulo, valor }) => [rotulo, formatarDinheiro(valor)]),
    totais: ['Total lançado', formatarDinheiro(total)],
  };
}

function quadroDeFormas(formas: readonly FormaDePagamento[]): Block {
  const [altura, vao] = [20, 14];
  const width = formas.length > 1 ? (LARGURA - vao) / 2 : LARGURA;
  const draw = (canvas: Canvas, y: number) => {
    formas.forEach(({ titulo, valor, detalhes }, indice) => {
      const x = MARGIN + indice * (width + vao);
      if (indice > 0) canvas.text('OU', x - vao / 2, y + altura / 2 + 1.7, { size: 13, bold: true, align: 'center' });
      canvas
        .box({ x, y, width, height: altura }, { stroke: INK.dark, weight: 0.4, radius: 1.5 })
        .text(titulo, x + 4, y + 7.3, { size: 12, bold: true })
        .text(valor, x + width - 4, y + 7.3, { size: 15, bold: true, align: 'right', whole: true }, width - 34);
      detalhes.forEach((detalhe, linha) =>
        canvas.text(detalhe, x + 4, y + 12.6 + linha * 4.1, { size: 8.5, whole: true }, width - 8),
      );
    });
  };
  return { height: altura + 2, draw };
}

/** The cover: where to deliver it, the notice of assessment, and how to pay. */
export function capa(timbre: Timbre, carne: CarneImpresso): Block[] {
  const { destinatario, mensagem, codigoParaDebito } = carne;
  const formas = formasDePagamento(carne.guias);
  const contribuinte = [
    { rotulo: 'Contribuinte', valor: nomeDe(destinatario) },
    { rotulo: 'CPF/CNPJ', valor: documentoDe(destinatario) },
  ];
  return [
    ...(carne.exemplo ? [exampleNotice(LARGURA)] : []),
    enderecamento(carne),

    section(`Notificação de lançamento${carne.tributo ? `: ${carne.tributo}` : ''}`, LARGURA),
    fieldRow(contribuinte, LARGURA, [3, 1]),
    fieldRow([{ rotulo: 'Local', valor: carne.local }, carne.referencia], LARGURA, [3, 1]),
    ...fieldGrid(carne.dados, LARGURA, 4),
    ...demonstrativo(carne),
    gap(2.5),
    ...table(tabelaDeReceitas(carne), LARGURA),
    gap(1.5),
    ...paragraph(`${NOTIFICACAO} Fundamento legal: ${carne.fundamento}`, { size: 7.5, ink: INK.muted }, LARGURA),

    section(formas.length > 1 ? `Como pagar: ${ESCOLHA_UMA_FORMA}` : 'Como pagar', LARGURA),
    quadroDeFormas(formas),
    ...paragraph(comoPagar(timbre, carne.guias), { size: 8 }, LARGURA),
    ...(codigoParaDebito ? paragraph(conviteAoDebito(codigoParaDebito), { size: 8 }, LARGURA) : []),
    ...blocosDaMensagem(mensagem),
  ];
}

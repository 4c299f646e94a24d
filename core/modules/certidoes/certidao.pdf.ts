import type { Readable } from 'node:stream';
import { formatarData, formatarDinheiro, somar, type Centavos, type Data } from '../../kernel/index.js';
import {
  A4,
  contentWidth,
  drawQrCode,
  fieldGrid,
  fieldRow,
  gap,
  INK,
  letterheadPages,
  MARGIN,
  nomeDoMunicipio,
  paragraph,
  renderPdf,
  section,
  table,
  type Block,
  type Canvas,
  type Dado,
  type Tabela,
  type Timbre,
} from '../../platform/documents/index.js';

export interface PendenciaImpressa {
  readonly descricao: string;
  readonly vencimento: Data;
  readonly situacao: string;
  readonly valor: Centavos;
}

export interface CertidaoImpressa {
  readonly tipo: 'NEGATIVA' | 'POSITIVA_COM_EFEITO_DE_NEGATIVA' | 'POSITIVA';
  readonly numero: string;
  readonly codigo: string;
  readonly urlDeVerificacao: string;
  /** Already formatted, on the town's clock. */
  readonly emitidaEm: string;
  readonly validaAte: Data;
  readonly sujeito: { readonly tipo: 'contribuinte' | 'imovel'; readonly identificacao: readonly Dado[] };
  readonly finalidade: string | null;
  readonly exemplo: boolean;
  readonly pendencias: readonly PendenciaImpressa[];
}

const WIDTH = contentWidth(A4);

export const TITULOS = {
  NEGATIVA: 'Certidão Negativa de Débitos',
  POSITIVA_COM_EFEITO_DE_NEGATIVA: 'Certidão Positiva com Efeito de Negativa',
  POSITIVA: 'Certidão Positiva de Débitos',
};

const CTN = 'Código Tributário Nacional (Lei nº 5.172/1966)';

const RESSALVA =
  'Fica ressalvado o direito de a Fazenda Municipal lançar e cobrar quaisquer débitos que venham a ser apurados, ' +
  'inclusive os relativos ao período abrangido por esta certidão.';

function teor(timbre: Timbre, { tipo, sujeito }: CertidaoImpressa): string[] {
  const abertura = `A Fazenda Pública do Município de ${timbre.municipio} certifica que, até a data desta emissão,`;
  const debitos = `${sujeito.tipo === 'imovel' ? 'relativos ao imóvel' : 'em nome do contribuinte'} acima identificado`;
  switch (tipo) {
    case 'NEGATIVA':
      return [
        `${abertura} NÃO CONSTAM em seus registros débitos ${debitos}, inscritos ou não em dívida ativa.`,
        `Esta certidão faz prova de quitação, nos termos do art. 205 do ${CTN}.`,
      ];
    case 'POSITIVA_COM_EFEITO_DE_NEGATIVA':
      return [
        `${abertura} os débitos que constam em seus registros ${debitos} ainda não venceram, estão com a ` +
          'exigibilidade suspensa ou são objeto de cobrança executiva em que foi efetivada a penhora.',
        `Nos termos do art. 206 do ${CTN}, esta certidão tem OS MESMOS EFEITOS DA CERTIDÃO NEGATIVA prevista no art. 205.`,
      ];
    case 'POSITIVA':
      return [
        `${abertura} CONSTAM em seus registros débitos vencidos e exigíveis ${debitos}.`,
        `Esta certidão não faz prova de quitação nem tem os efeitos previstos nos arts. 205 e 206 do ${CTN}.`,
      ];
  }
}

function tabelaDePendencias(pendencias: readonly PendenciaImpressa[]): Tabela {
  return {
    colunas: [
      { rotulo: 'Débito', alinhamento: 'esquerda' },
      { rotulo: 'Vencimento', alinhamento: 'esquerda' },
      { rotulo: 'Situação', alinhamento: 'esquerda' },
      { rotulo: 'Valor (R$)', alinhamento: 'direita' },
    ],
    linhas: pendencias.map(({ descricao, vencimento, situacao, valor }) => [
      descricao,
      formatarData(vencimento),
      situacao,
      formatarDinheiro(valor),
    ]),
    totais: ['Total', '', '', formatarDinheiro(somar(pendencias, (pendencia) => pendencia.valor))],
  };
}

function autenticidade({ codigo, urlDeVerificacao, emitidaEm, validaAte }: CertidaoImpressa): Block {
  const height = 42;
  const [x, room] = [MARGIN + 43, WIDTH - 48];
  const label = { size: 7, ink: INK.muted };
  const value = { size: 12, bold: true, whole: true };
  const draw = (canvas: Canvas, y: number) => {
    canvas.box({ x: MARGIN, y, width: WIDTH, height }, { stroke: INK.dark, weight: 0.3, radius: 1.5 });
    drawQrCode(canvas, urlDeVerificacao, MARGIN + 5, y + 5, 32);
    canvas
      .text('Código de verificação', x, y + 7, label)
      .text(codigo, x, y + 13, { ...value, size: 16 }, room)
      .text('Emitida em', x, y + 19.5, label)
      .text(emitidaEm, x, y + 24.3, value, 60)
      .text('Válida até', x + 65, y + 19.5, label)
      .text(formatarData(validaAte), x + 65, y + 24.3, value)
      .text('Antes de aceitar esta certidão, confira sua autenticidade pelo QR Code ou no endereço:', x, y + 32.5, {
        size: 8.5,
      })
      .text(urlDeVerificacao, x, y + 36.8, { size: 8.5, bold: true, whole: true }, room);
  };
  return { height, draw };
}

function* blocksOf(timbre: Timbre, certidao: CertidaoImpressa): Generator<Block> {
  const { tipo, numero, sujeito, finalidade, pendencias } = certidao;
  yield gap(7);
  yield* paragraph(TITULOS[tipo].toUpperCase(), { size: 17, bold: true, align: 'center' }, WIDTH);
  yield* paragraph(
    `Débitos tributários e não tributários, e dívida ativa · Nº ${numero}`,
    { size: 10.5, align: 'center' },
    WIDTH,
  );
  yield gap(4);

  yield section(sujeito.tipo === 'imovel' ? 'Imóvel' : 'Contribuinte', WIDTH);
  yield* fieldGrid(sujeito.identificacao, WIDTH, 2);
  if (finalidade) yield fieldRow([{ rotulo: 'Finalidade', valor: finalidade }], WIDTH);
  yield gap(8);

  for (const texto of [...teor(timbre, certidao), RESSALVA]) {
    yield* paragraph(texto, { size: 11 }, WIDTH);
    yield gap(3.5);
  }
  // Ahead of the debts, which may run to pages: the first page alone says what is certified and how to check it.
  yield gap(4);
  yield autenticidade(certidao);

  if (pendencias.length === 0) return;
  yield gap(2);
  yield section('Débitos que constam', WIDTH);
  yield* table(tabelaDePendencias(pendencias), WIDTH);
}

export function renderCertidao(timbre: Timbre, certidao: CertidaoImpressa): Readable {
  const title = `${TITULOS[certidao.tipo]} nº ${certidao.numero}`;
  const footer = `${title} · Código de verificação ${certidao.codigo}`;
  return renderPdf(
    { title, author: nomeDoMunicipio(timbre), paper: A4 },
    letterheadPages({ timbre, paper: A4, footer, exemplo: certidao.exemplo }, blocksOf(timbre, certidao)),
  );
}

import type { Readable } from 'node:stream';
import { formatarData, formatarReais } from '../../../kernel/index.js';
import type { Parte, TeorDaNota } from '../../../legislacao/index.js';
import {
  A4,
  contentWidth,
  drawQrCode,
  fieldRow,
  gap,
  INK,
  letterheadPages,
  MARGIN,
  nomeDoMunicipio,
  paragraph,
  renderPdf,
  section,
  type Block,
  type Dado,
  type Timbre,
} from '../../../platform/documents/index.js';
import {
  dado,
  dizeresDoSimples,
  itemPorExtenso,
  linhaDasRetencoes,
  linhaDoIbsCbs,
  linhaDoServico,
  linhasDaParte,
  linhasDoIss,
  outrasInformacoes,
} from './dizeres.js';

export interface NotaImpressa {
  readonly titulo: string;
  readonly teor: TeorDaNota;
  /** A preview has none of these five. */
  readonly numero?: string;
  readonly emitidaEm?: string;
  readonly codigoDeVerificacao?: string | null;
  readonly chaveDeAcesso?: string | null;
  readonly consulta?: { readonly url: string; readonly instrucao: string };
  /** Why it is not a valid note. `marca` crosses every page. */
  readonly tarja?: { readonly marca: string; readonly explicacao: string };
  /** Where it came from, and which note it replaces. */
  readonly avisos: readonly string[];
}

const LARGURA = contentWidth(A4);
const DIREITA = MARGIN + LARGURA;
const LADO_DO_QR = 27;
const ROTULO = { size: 6.5, ink: INK.muted };
const TEXTO = { size: 8.5 };

function cabecalho({
  titulo,
  teor,
  numero,
  emitidaEm,
  codigoDeVerificacao,
  chaveDeAcesso,
  consulta,
}: NotaImpressa): Block {
  const largura = LARGURA - (consulta ? LADO_DO_QR + 5 : 0);
  const destaques = [
    dado('Número', numero),
    dado('Emissão', emitidaEm),
    dado('Competência', formatarData(teor.dps.competencia)),
    dado('Código de verificação', codigoDeVerificacao),
  ];
  const inicios = [0, 0.22, 0.54, 0.76, 1].map((parte) => MARGIN + parte * largura);
  return {
    height: chaveDeAcesso || consulta ? 28 : 20,
    draw(canvas, y) {
      canvas.text(titulo.toUpperCase(), MARGIN, y + 4.5, { size: 13, bold: true, whole: true }, largura);
      canvas.box({ x: MARGIN, y: y + 7.5, width: largura, height: 12 }, { fill: INK.tint, radius: 1.5 });
      destaques.forEach(({ rotulo, valor }, posicao) => {
        const [x = 0, fim = 0] = inicios.slice(posicao);
        canvas.text(rotulo, x + 3, y + 11.6, ROTULO);
        canvas.text(valor, x + 3, y + 16.8, { size: 12, bold: true, whole: true }, fim - x - 5);
      });
      if (chaveDeAcesso) {
        canvas.text('Chave de acesso', MARGIN, y + 23.2, ROTULO);
        canvas.text(chaveDeAcesso, MARGIN, y + 27, { size: 9.5, whole: true }, largura);
      }
      if (consulta) drawQrCode(canvas, consulta.url, DIREITA - LADO_DO_QR, y, LADO_DO_QR);
    },
  };
}

function tarja({ marca, explicacao }: NonNullable<NotaImpressa['tarja']>): Block {
  const estilo = { ink: INK.white, align: 'center', whole: true } as const;
  return {
    height: 17,
    draw: (canvas, y) =>
      canvas
        .box({ x: MARGIN, y, width: LARGURA, height: 14 }, { fill: INK.black, radius: 1.5 })
        .text(marca, A4.width / 2, y + 6.8, { ...estilo, size: 16, bold: true })
        .text(explicacao, A4.width / 2, y + 11.4, { ...estilo, size: 8.5 }, LARGURA - 6),
  };
}

function totais({ dps, tributacao }: TeorDaNota): Block {
  const valores = [
    ['Valor dos serviços', dps.valorServicos],
    ['Descontos e retenções', dps.valorServicos - tributacao.valorLiquido],
    ['Valor líquido', tributacao.valorLiquido],
  ] as const;
  const coluna = LARGURA / valores.length;
  return {
    height: 15,
    draw(canvas, y) {
      canvas.box({ x: MARGIN, y: y + 2, width: LARGURA, height: 13 }, { fill: INK.tint, radius: 1.5 });
      valores.forEach(([rotulo, valor], posicao) => {
        const x = MARGIN + posicao * coluna + 3;
        canvas.text(rotulo, x, y + 6.2, ROTULO);
        canvas.text(formatarReais(valor), x, y + 12, { size: 13, bold: posicao !== 1, whole: true }, coluna - 6);
      });
    },
  };
}

const linha = (dados: readonly Dado[], partes?: readonly number[]): Block => fieldRow(dados, LARGURA, partes);

const juntos = (blocos: readonly Block[]): Block[] => blocos.map((bloco) => ({ ...bloco, keepWithNext: true }));

function parte(titulo: string, quem: Parte | null | undefined): Block[] {
  const linhas = quem ? linhasDaParte(quem) : [[dado('Nome ou razão social', 'Não identificado')]];
  return [section(titulo, LARGURA), ...linhas.map((dados) => linha(dados, dados.length === 3 ? [12, 4, 3] : [12, 7]))];
}

function textoCorrido(titulo: string, linhas: readonly Block[]): Block[] {
  const heading = section(`${titulo} (continuação)`, LARGURA);
  return linhas.length > 0 ? [section(titulo, LARGURA), ...linhas.map((bloco) => ({ ...bloco, heading }))] : [];
}

function blocosDe(nota: NotaImpressa): Block[] {
  const { teor, consulta } = nota;
  const { prestador, dps, tributacao } = teor;
  const emNegrito = (texto: string) => paragraph(texto, { ...TEXTO, bold: true }, LARGURA);
  return [
    ...(nota.tarja ? [tarja(nota.tarja)] : []),
    gap(1),
    cabecalho(nota),
    ...nota.avisos.flatMap((aviso) => [gap(1.5), ...emNegrito(aviso)]),
    ...parte('Prestador', prestador),
    ...parte('Tomador', dps.tomador),
    ...(dps.intermediario ? parte('Intermediário', dps.intermediario) : []),
    section('Serviço', LARGURA),
    linha([dado('Item da lista da LC 116/2003', itemPorExtenso(dps))]),
    linha(linhaDoServico(teor), [5, 5, 2.4, 2.2, 2.4]),
    ...textoCorrido('Discriminação', paragraph(dps.discriminacao, TEXTO, LARGURA)),
    section('Valores', LARGURA),
    ...juntos([
      ...linhasDoIss(teor).map((dados) => linha(dados)),
      linha(linhaDasRetencoes(dps)),
      ...(tributacao.ibsCbs ? [linha(linhaDoIbsCbs(tributacao.ibsCbs))] : []),
    ]),
    totais(teor),
    ...textoCorrido('Outras informações', [
      ...dizeresDoSimples(tributacao).flatMap(emNegrito),
      ...[...outrasInformacoes(teor), ...(consulta ? [consulta.instrucao] : [])].flatMap((texto) =>
        paragraph(texto, TEXTO, LARGURA),
      ),
    ]),
  ];
}

function* paginasDe(timbre: Timbre, nota: NotaImpressa, nome: string) {
  const { prestador, tributacao } = nota.teor;
  const footer = [nome, prestador.nome].filter(Boolean).join(' · ');
  const papel = { timbre, paper: A4, footer, exemplo: tributacao.exemplo, watermark: nota.tarja?.marca };
  yield* letterheadPages(papel, blocosDe(nota));
}

/** Nothing is drawn until the stream is read. */
export function renderNota(timbre: Timbre, nota: NotaImpressa): Readable {
  const title = nota.numero ? `${nota.titulo} nº ${nota.numero}` : nota.titulo;
  return renderPdf({ title, author: nomeDoMunicipio(timbre), paper: A4 }, paginasDe(timbre, nota, title));
}

import type { Readable } from 'node:stream';
import { formatarData, formatarDinheiro, somar, type Centavos } from '../../../kernel/index.js';
import {
  A4,
  contentWidth,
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
  type Tabela,
  type Timbre,
} from '../../../platform/documents/index.js';
import { linhaDeCorte } from './campos.js';
import { comoPagar, documentoDe, nomeDe } from './dizeres.js';
import type { DebitoImpresso, GuiaAvulsaImpressa } from './impressos.js';
import { blocosDaMensagem } from './mensagem.js';
import { modeloDe } from './modelos.js';

const LARGURA = contentWidth(A4);
const ASSUNTO = 'Guia de arrecadação';

const VALORES: readonly { rotulo: string; de: (debito: DebitoImpresso) => Centavos; seHouver?: true }[] = [
  { rotulo: 'Principal', de: (debito) => debito.principal },
  { rotulo: 'Correção', de: (debito) => debito.correcao },
  { rotulo: 'Juros', de: (debito) => debito.juros },
  { rotulo: 'Multa', de: (debito) => debito.multa },
  { rotulo: 'Honorários', de: (debito) => debito.honorarios, seHouver: true },
  { rotulo: 'Custas', de: (debito) => debito.custas, seHouver: true },
  { rotulo: 'Desconto', de: ({ desconto }) => (desconto > 0n ? -desconto : desconto) },
  { rotulo: 'Total', de: (debito) => debito.total },
];

function demonstrativo(debitos: readonly DebitoImpresso[]): Tabela {
  const valores = VALORES.filter(({ de, seHouver }) => !seHouver || debitos.some((debito) => de(debito) > 0n));
  return {
    colunas: [
      { rotulo: 'Débito', alinhamento: 'esquerda' },
      { rotulo: 'Vencimento', alinhamento: 'esquerda' },
      ...valores.map(({ rotulo }) => ({ rotulo, alinhamento: 'direita' as const })),
    ],
    linhas: debitos.map((debito) => [
      debito.descricao,
      formatarData(debito.vencimento),
      ...valores.map(({ de }) => formatarDinheiro(de(debito))),
    ]),
    totais: ['Total', '', ...valores.map(({ de }) => formatarDinheiro(somar(debitos, de)))],
  };
}

/** On one line, however small: a line break copied with it would spoil the code. */
function pixCopiaECola(pix: string): Block {
  const draw = (canvas: Canvas, y: number) =>
    canvas
      .text('Pix Copia e Cola', MARGIN, y + 5, { size: 6.5, ink: INK.muted })
      .text(pix, MARGIN, y + 8.2, { size: 7, whole: true }, LARGURA);
  return { height: 9, draw };
}

function ficha(timbre: Timbre, avulsa: GuiaAvulsaImpressa): Block {
  const modelo = modeloDe(avulsa.guia);
  const draw = (canvas: Canvas, y: number) => {
    modelo.desenhar(canvas, modelo.formulario(timbre), y, { ...avulsa, assunto: ASSUNTO, lembrete: null });
    linhaDeCorte(canvas, y + modelo.altura);
  };
  return { height: modelo.altura, draw };
}

function* blocosDe(timbre: Timbre, avulsa: GuiaAvulsaImpressa): Generator<Block> {
  const { guia, destinatario, referencia } = avulsa;
  yield* paragraph(`${ASSUNTO} nº ${guia.numero}`, { size: 14, bold: true }, LARGURA);
  yield gap(2);
  const contribuinte = { rotulo: 'Contribuinte', valor: nomeDe(destinatario) };
  yield fieldRow([contribuinte, { rotulo: 'CPF/CNPJ', valor: documentoDe(destinatario) }], LARGURA, [3, 1]);
  const endereco = { rotulo: 'Endereço', valor: destinatario.endereco.join(' · ') || '—' };
  yield fieldRow(referencia ? [endereco, referencia] : [endereco], LARGURA, [3, 1]);

  yield section('Demonstrativo dos débitos (R$)', LARGURA);
  yield* table(demonstrativo(avulsa.debitos), LARGURA);
  for (const aviso of avulsa.avisos) yield* [gap(1.5), ...paragraph(aviso, { size: 8.5 }, LARGURA)];

  const instrucoes = [
    section('Como pagar', LARGURA),
    ...paragraph(comoPagar(timbre, [guia]), { size: 8.5 }, LARGURA),
    ...blocosDaMensagem(avulsa.mensagem),
    ...(guia.pix ? [pixCopiaECola(guia.pix)] : []),
    gap(6),
  ];
  for (const bloco of instrucoes) yield { ...bloco, keepWithNext: true };
  yield ficha(timbre, avulsa);
}

/** A second copy, or one guia for several debts: the statement, then the slip. */
export function renderGuia(timbre: Timbre, avulsa: GuiaAvulsaImpressa): Readable {
  const title = `${ASSUNTO} nº ${avulsa.guia.numero}`;
  const footer = `${title} · Emitida em ${formatarData(avulsa.emitidaEm)}`;
  return renderPdf(
    { title, author: nomeDoMunicipio(timbre), paper: A4 },
    letterheadPages({ timbre, paper: A4, footer, exemplo: avulsa.exemplo }, blocosDe(timbre, avulsa)),
  );
}

import type { Readable } from 'node:stream';
import { agrupar, formatarData, formatarDinheiro, formatarReais, garantido, somar } from '../../../kernel/index.js';
import {
  A4,
  contentWidth,
  fieldRow,
  gap,
  INK,
  letterheadPages,
  nomeDoMunicipio,
  paragraph,
  renderPdf,
  section,
  table,
  type Block,
  type Dado,
  type Tabela,
  type Timbre,
} from '../../../platform/documents/index.js';
import type { DebitoDoExtrato, Extrato, SujeitoDoExtrato } from '../../debitos/index.js';

export interface ExtratoImpresso {
  readonly sujeito: SujeitoDoExtrato;
  readonly identificacao: readonly Dado[];
  readonly extrato: Extrato;
  /** It is as of a day before the one on which it was issued. */
  readonly passado: boolean;
  /** Already formatted, on the town's clock. */
  readonly emitidoEm: string;
  readonly emitidoPor: string;
}

const LARGURA = contentWidth(A4);
const TITULO = 'Extrato de débitos';
const VALORES = { principal: 'Principal', correcao: 'Correção', juros: 'Juros', multa: 'Multa', total: 'Total' };
const COMPONENTES = Object.keys(VALORES) as (keyof typeof VALORES)[];
const SOMAS = [
  ['vencido', 'Vencidos'],
  ['aVencer', 'A vencer'],
  ['suspenso', 'Com a exigibilidade suspensa'],
] as const;

const colunas = (...textos: string[]): Tabela['colunas'] => [
  ...textos.map((rotulo) => ({ rotulo, alinhamento: 'esquerda' as const })),
  ...Object.values(VALORES).map((rotulo) => ({ rotulo, alinhamento: 'direita' as const })),
];

const cifras = (...itens: readonly Pick<DebitoDoExtrato, keyof typeof VALORES>[]) =>
  COMPONENTES.map((componente) => formatarDinheiro(somar(itens, (item) => item[componente])));

function resumo(extrato: Extrato): Tabela {
  const linha = (rotulo: string, soma: Extrato['total']) => [rotulo, String(soma.quantidade), ...cifras(soma)];
  return {
    colunas: colunas('Débitos', 'Quantos'),
    linhas: SOMAS.flatMap(([qual, rotulo]) => (extrato[qual].quantidade > 0 ? [linha(rotulo, extrato[qual])] : [])),
    totais: linha('Total', extrato.total),
  };
}

function situacaoDe({ suspenso, situacao }: DebitoDoExtrato): string {
  if (suspenso) return 'Suspenso';
  return situacao === 'VENCIDO' ? 'Vencido' : 'A vencer';
}

const demonstrativo = (debitos: readonly DebitoDoExtrato[]): Tabela => ({
  colunas: colunas('Débito', 'Vencimento', 'Situação'),
  linhas: debitos.map((um) => [um.descricao, formatarData(um.vencimento), situacaoDe(um), ...cifras(um)]),
  totais: ['Soma', '', '', ...cifras(...debitos)],
});

function notasDe({ extrato: { em, haMais, debitos, total, credito, avisos }, passado }: ExtratoImpresso): string[] {
  const dia = formatarData(em);
  return [
    haMais &&
      `Estão listados ${debitos.length} dos ${total.quantidade} débitos; o resumo soma todos. Peça o extrato de cada imóvel para ver os demais.`,
    credito > 0n && `Há um crédito de ${formatarReais(credito)}, pago a mais, que não foi abatido destes valores.`,
    ...avisos,
    passado
      ? `Este extrato mostra os registros como estavam ao fim de ${dia}, sem o que foi pago ou lançado depois.`
      : `Os valores valem para pagamento em ${dia}. Pagamentos que o banco ainda não informou não aparecem.`,
    'Este extrato não serve para pagamento nem substitui a certidão de débitos.',
  ].filter((nota) => nota !== false);
}

function* blocosDe(impresso: ExtratoImpresso): Generator<Block> {
  const { extrato, identificacao, sujeito, emitidoEm, emitidoPor } = impresso;
  yield* paragraph(`${TITULO} em ${formatarData(extrato.em)}`, { size: 14, bold: true }, LARGURA);
  yield* paragraph(`Emitido em ${emitidoEm} por ${emitidoPor}`, { size: 8.5, ink: INK.muted }, LARGURA);
  yield gap(2);
  yield fieldRow(identificacao, LARGURA, sujeito === 'imovel' ? [1, 2, 1.6] : [3, 1]);

  if (extrato.debitos.length === 0) {
    yield* [gap(6), ...paragraph('Não há débitos em aberto nessa data.', { size: 11, bold: true }, LARGURA)];
  } else {
    yield* [section('Resumo (R$)', LARGURA), ...table(resumo(extrato), LARGURA)];
  }
  yield gap(1.5);
  for (const nota of notasDe(impresso)) yield* [gap(1), ...paragraph(nota, { size: 8.5 }, LARGURA)];

  for (const debitos of agrupar(extrato.debitos, ({ origemId }) => origemId).values()) {
    const { especie, numero, descricao } = garantido(debitos[0]).origem;
    yield section(sujeito === 'imovel' ? 'Débitos (R$)' : `${especie} ${numero} · ${descricao}`, LARGURA);
    yield* table(demonstrativo(debitos), LARGURA);
  }
}

export function renderExtrato(timbre: Timbre, impresso: ExtratoImpresso): Readable {
  const title = `${TITULO} em ${formatarData(impresso.extrato.em)}`;
  const footer = `${title} · ${garantido(impresso.identificacao[0]).valor}`;
  return renderPdf(
    { title, author: nomeDoMunicipio(timbre), paper: A4 },
    letterheadPages({ timbre, paper: A4, footer, exemplo: impresso.extrato.exemplo }, blocosDe(impresso)),
  );
}

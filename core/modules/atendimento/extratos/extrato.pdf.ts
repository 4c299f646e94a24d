import type { Readable } from 'node:stream';
import {
  agrupar,
  formatarData,
  formatarDinheiro,
  formatarReais,
  garantido,
  somar,
  type Data,
} from '../../../kernel/index.js';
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
import { andamentoDaCobranca, type DebitoDoExtrato, type Extrato, type SujeitoDoExtrato } from '../../debitos/index.js';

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
const VALORES = {
  principal: 'Principal',
  correcao: 'Correção',
  juros: 'Juros',
  multa: 'Multa',
  honorarios: 'Honorários',
  custas: 'Custas',
  total: 'Total',
};
type Valor = keyof typeof VALORES;
const SOMAS = [
  ['vencido', 'Vencidos'],
  ['aVencer', 'A vencer'],
  ['suspenso', 'Com a exigibilidade suspensa'],
] as const;

/** Most statements have no honorários or custas, and spare their columns. */
const valoresDe = ({ total }: Extrato): Valor[] =>
  (Object.keys(VALORES) as Valor[]).filter((qual) => (qual !== 'honorarios' && qual !== 'custas') || total[qual] > 0n);

const colunas = (valores: readonly Valor[], ...textos: string[]): Tabela['colunas'] => [
  ...textos.map((rotulo) => ({ rotulo, alinhamento: 'esquerda' as const })),
  ...valores.map((qual) => ({ rotulo: VALORES[qual], alinhamento: 'direita' as const })),
];

const cifras = (valores: readonly Valor[], ...itens: readonly Pick<DebitoDoExtrato, Valor>[]) =>
  valores.map((qual) => formatarDinheiro(somar(itens, (item) => item[qual])));

function resumo(extrato: Extrato): Tabela {
  const valores = valoresDe(extrato);
  const linha = (rotulo: string, soma: Extrato['total']) => [rotulo, String(soma.quantidade), ...cifras(valores, soma)];
  return {
    colunas: colunas(valores, 'Débitos', 'Quantos'),
    linhas: SOMAS.flatMap(([qual, rotulo]) => (extrato[qual].quantidade > 0 ? [linha(rotulo, extrato[qual])] : [])),
    totais: linha('Total', extrato.total),
  };
}

function situacaoDe({ suspenso, situacao, fase, bloqueios }: DebitoDoExtrato, em: Data): string {
  const exigivel = situacao === 'VENCIDO' ? 'Vencido' : 'A vencer';
  return [suspenso ? 'Suspenso' : exigivel, ...andamentoDaCobranca(fase, bloqueios, em)].join(' · ');
}

function demonstrativo(extrato: Extrato, debitos: readonly DebitoDoExtrato[]): Tabela {
  const valores = valoresDe(extrato);
  return {
    colunas: colunas(valores, 'Débito', 'Vencimento', 'Situação'),
    linhas: debitos.map((um) => [
      um.descricao,
      formatarData(um.vencimento),
      situacaoDe(um, extrato.em),
      ...cifras(valores, um),
    ]),
    totais: ['Soma', '', '', ...cifras(valores, ...debitos)],
  };
}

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
    yield* table(demonstrativo(extrato, debitos), LARGURA);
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

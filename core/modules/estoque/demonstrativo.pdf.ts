import type { Readable } from 'node:stream';
import { distintos, formatarData, formatarDinheiro, formatarInstante } from '../../kernel/index.js';
import {
  A4_LANDSCAPE,
  contentWidth,
  gap,
  INK,
  letterheadPages,
  nomeDoMunicipio,
  paragraph,
  renderPdf,
  section,
  table,
  type Block,
} from '../../platform/documents/index.js';
import { timbreOf, type Tx } from '../../platform/index.js';
import { COLUNAS } from './demonstrativo.js';
import type { DemonstrativoDoEstoque, MovimentoDoEstoque, ValorDoEstoque } from './demonstrativo.types.js';
import { chavesDe } from './itens.js';

const LARGURA = contentWidth(A4_LANDSCAPE);
const NOTA = { size: 8.5, ink: INK.muted };
const METODO =
  'Os saldos têm principal, correção, juros e multa. Pagamentos e cancelamentos entram pelo dia contábil, líquidos dos seus estornos. Atualizado é o quanto os acréscimos cresceram: o principal fecha sem ele.';

function quadro(titulo: string, textos: string[], valores: string[], linhas: string[][], totais: string[] | null) {
  const colunas = [
    ...textos.map((rotulo) => ({ rotulo, alinhamento: 'esquerda' as const })),
    ...valores.map((rotulo) => ({ rotulo, alinhamento: 'direita' as const })),
  ];
  return linhas.length === 0 ? [] : [section(titulo, LARGURA), ...table({ colunas, linhas, totais }, LARGURA)];
}

const ROTULOS = Object.values(COLUNAS);
const valoresDe = (linha: MovimentoDoEstoque, parte: keyof ValorDoEstoque = 'total') =>
  chavesDe(COLUNAS).map((coluna) => formatarDinheiro(linha[coluna][parte]));

function* blocosDe(titulo: string, demonstrativo: DemonstrativoDoEstoque): Generator<Block> {
  const { receitas, naturezas, meses, total, fechado, dia } = demonstrativo;
  const situacao = fechado ? 'Fechado: estes valores não mudam.' : `Provisório: apurado em ${formatarData(dia)}.`;
  yield* paragraph(titulo, { size: 14, bold: true }, LARGURA);
  yield* paragraph(`${situacao} Em reais.`, NOTA, LARGURA);

  const daReceita = (linha: MovimentoDoEstoque, nome = linha.nome) => [
    ...[nome, linha.rubrica ?? '', ...valoresDe(linha)],
    formatarDinheiro(linha.honorarios),
  ];
  for (const soma of naturezas) {
    const suas = receitas.filter(({ natureza }) => natureza === soma.natureza).map((linha) => daReceita(linha));
    const nome = `Dívida ativa ${soma.nome.toLowerCase()}`;
    yield* quadro(
      nome,
      ['Receita', 'Rubrica'],
      [...ROTULOS, 'Honorários e custas recebidos'],
      suas,
      daReceita(soma, 'Total'),
    );
  }
  const partes = [
    ['Principal', ...valoresDe(total, 'principal')],
    ['Correção, juros e multa', ...valoresDe(total, 'acrescimos')],
  ];
  yield* quadro('Toda a dívida ativa', ['Parte'], ROTULOS, partes, ['Total', ...valoresDe(total)]);
  const causas = total.baixas.map(({ nome, valor }) => [
    nome,
    ...[valor.principal, valor.acrescimos, valor.total].map(formatarDinheiro),
  ]);
  yield* quadro('Pago e cancelado, por causa', ['Causa'], ['Principal', 'Acréscimos', 'Total'], causas, null);
  const mensal = meses.map((linha) => [linha.nome, ...valoresDe(linha)]);
  if (meses.length > 1) yield* quadro('Mês a mês', ['Mês'], ROTULOS, mensal, ['Período', ...valoresDe(total)]);
  yield* [gap(4), ...paragraph(METODO, NOTA, LARGURA)];
}

export function renderDemonstrativo(tx: Tx, demonstrativo: DemonstrativoDoEstoque): Readable {
  const { de, ate, exemplo } = demonstrativo;
  const [timbre, paper] = [timbreOf(tx), A4_LANDSCAPE];
  const titulo = `Demonstrativo da dívida ativa de ${distintos([de, ate]).map(formatarData).join(' a ')}`;
  const footer = `Emitido em ${formatarInstante(tx.agora, tx.tenant.fuso)} por ${tx.actor.nome} · ${titulo}`;
  return renderPdf(
    { title: titulo, author: nomeDoMunicipio(timbre), paper },
    letterheadPages({ timbre, paper, footer, exemplo }, blocosDe(titulo, demonstrativo)),
  );
}

import type { Readable } from 'node:stream';
import { formatarData, formatarDinheiro, formatarInstante, mesDe, somar, type Centavos } from '../../kernel/index.js';
import {
  A4,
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
import { descreverPeriodo } from './periodo.js';
import type { ResumoDaTesouraria, TotalDaReceita, TotalDaTesouraria } from './resumo.js';

const LARGURA = contentWidth(A4);
const NOTA = { size: 8.5, ink: INK.muted };

const DOS_BANCOS = {
  bruto: 'Bruto',
  estornos: 'Estornos',
  tarifas: 'Tarifas',
  liquido: 'Líquido',
  creditado: 'Creditado',
  diferenca: 'Diferença',
} as const;
const DO_MOVIMENTO = { bruto: 'Bruto', estornos: 'Estornos', remanejado: 'Remanejado', total: 'Total' } as const;
const DA_COMPOSICAO = {
  principal: 'Principal',
  acrescimos: 'Acréscimos',
  descontos: 'Descontos',
  total: 'Total',
  dividaAtiva: 'Da dívida ativa',
} as const;

const escrever = (valor: Centavos | null) => (valor === null ? '-' : formatarDinheiro(valor));
const camposDe = <Campo extends string>(rotulos: Record<Campo, string>) => Object.keys(rotulos) as Campo[];

function quadro(titulo: string, textos: string[], valores: string[], linhas: string[][], totais: string[] | null) {
  if (linhas.length === 0) return [];
  const colunas = [
    ...textos.map((rotulo) => ({ rotulo, alinhamento: 'esquerda' as const })),
    ...valores.map((rotulo) => ({ rotulo, alinhamento: 'direita' as const })),
  ];
  return [section(titulo, LARGURA), ...table({ colunas, linhas, totais }, LARGURA)];
}

function dosBancos(titulo: string, rotulo: string, partes: readonly TotalDaTesouraria[], total: TotalDaTesouraria) {
  const linha = (parte: TotalDaTesouraria) => [parte.nome, ...camposDe(DOS_BANCOS).map((um) => escrever(parte[um]))];
  return quadro(titulo, [rotulo], Object.values(DOS_BANCOS), partes.map(linha), linha(total));
}

function dasReceitas<Campo extends keyof typeof DO_MOVIMENTO | keyof typeof DA_COMPOSICAO>(
  titulo: string,
  rotulos: Record<Campo, string>,
  receitas: readonly TotalDaReceita[],
) {
  const valores = (algumas: readonly TotalDaReceita[]) =>
    camposDe(rotulos).map((campo) => escrever(somar(algumas, (receita) => receita[campo])));
  const linhas = receitas.map((receita) => [receita.nome, receita.natureza ?? '', ...valores([receita])]);
  return quadro(titulo, ['Receita', 'Natureza'], Object.values(rotulos), linhas, ['Total', '', ...valores(receitas)]);
}

function situacaoDe({ fechado, fechadoAte, de }: ResumoDaTesouraria): string {
  if (fechado) return 'Fechado: estes valores não mudam.';
  if (!fechadoAte || fechadoAte < de) return 'Provisório: o período ainda não foi fechado.';
  return `Provisório: fechado só até ${formatarData(fechadoAte)}.`;
}

function* blocosDe(titulo: string, resumo: ResumoDaTesouraria): Generator<Block> {
  const { de, ate, total, receitas, conferencias } = resumo;
  yield* paragraph(titulo, { size: 14, bold: true }, LARGURA);
  yield* paragraph(`${situacaoDe(resumo)} Em reais, por dia contábil.`, NOTA, LARGURA);
  if (resumo.dias.length === 0) yield* [gap(10), ...paragraph('Não houve movimento.', { size: 10 }, LARGURA)];

  yield* dosBancos('Por banco', 'Banco', resumo.bancos, total);
  yield* dasReceitas('Por receita, antes das tarifas', DO_MOVIMENTO, receitas);
  const orcamentarias = receitas.filter(({ orcamentaria }) => orcamentaria);
  yield* dasReceitas('Composição da receita orçamentária', DA_COMPOSICAO, orcamentarias);
  const fora = resumo.foraDoBanco.map(({ operacao, nome, valor }) => [operacao, nome, escrever(valor)]);
  yield* quadro('Restituições e renúncias', ['Operação', 'Receita'], ['Valor'], fora, null);
  if (mesDe(de) !== mesDe(ate)) yield* dosBancos('Por mês', 'Mês', resumo.meses, total);
  else if (de !== ate) yield* dosBancos('Por dia', 'Dia', resumo.dias, total);

  const explicadas = conferencias.flatMap(({ dia, nome, motivo, diferenca }) =>
    motivo ? [[formatarData(dia), nome, motivo, escrever(diferenca)]] : [],
  );
  yield* quadro('Diferenças', ['Dia', 'Banco', 'Motivo'], ['Diferença'], explicadas, null);
  const duvidosos = somar(conferencias, (uma) => uma.duvidosos);
  const duvida = `O bruto inclui R$ ${escrever(duvidosos)} que podem repetir outros pagamentos. O que se confirmar repetido sai como estorno, no dia da decisão.`;
  if (duvidosos > 0n) yield* [gap(4), ...paragraph(duvida, NOTA, LARGURA)];
}

export function renderResumo(tx: Tx, resumo: ResumoDaTesouraria): Readable {
  const timbre = timbreOf(tx);
  const titulo = `Resumo da arrecadação de ${descreverPeriodo(resumo)}`;
  const footer = `Emitido em ${formatarInstante(tx.agora, tx.tenant.fuso)} por ${tx.actor.nome} · ${titulo}`;
  const exemplo = resumo.linhas.some((linha) => linha.exemplo);
  return renderPdf(
    { title: titulo, author: nomeDoMunicipio(timbre), paper: A4 },
    letterheadPages({ timbre, paper: A4, footer, exemplo }, blocosDe(titulo, resumo)),
  );
}

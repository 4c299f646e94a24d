// What may be published of the town's revenue. Pure.
import { escreverCsv } from '../../formats/planilha/index.js';
import {
  agrupar,
  anoDe,
  dataDe,
  dinheiroParaPlanilha,
  garantido,
  somar,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { tipoDe } from './classificar.js';
import type { Linha } from './linhas.js';
import { TOTAL_DA_OPERACAO } from './operacoes.js';
import type { Periodo } from './periodo.js';
import { MINIMO_DE_PAGANTES } from './somas-do-razao.js';

export interface Publicacao extends Periodo {
  readonly natureza: string | null;
  readonly nome: string;
  readonly valor: Centavos;
  readonly exemplo: boolean;
}

const ehReceita = ({ natureza, operacao }: Linha) =>
  natureza !== null && ['banco', 'remanejado'].includes(TOTAL_DA_OPERACAO[operacao]);

/** Another government's transfer is nobody's secret. */
const podeSair = (linhas: readonly Linha[]) =>
  linhas.every(({ especie }) => especie === 'transferencia') ||
  new Set(linhas.flatMap(({ pagantes }) => pagantes)).size >= MINIMO_DE_PAGANTES;

function publicar(linhas: readonly Linha[]): Publicacao {
  const { natureza, nome, dia: ate } = garantido(linhas.at(-1));
  const [valor, exemplo] = [somar(linhas, (linha) => linha.valor), linhas.some((linha) => linha.exemplo)];
  return { de: garantido(linhas[0]).dia, ate, natureza, nome, valor, exemplo };
}

/**
 * A natureza's days add up until enough different people have paid, and then go out as one amount. What is still
 * waiting on 31 December goes out together. A row never changes, so comparing two files tells nothing more.
 *
 * `linhas` are one year's, in order, from 1 January to `ate`.
 */
export function publicacoesDoAno(linhas: readonly Linha[], ate: Data): Publicacao[] {
  const publicacoes: Publicacao[] = [];
  const esperando = new Map<string, Linha[]>();
  for (const doDia of agrupar(linhas.filter(ehReceita), ({ dia }) => dia).values()) {
    for (const [chave, novas] of agrupar(doDia, ({ natureza, rubrica }) => `${natureza} ${rubrica}`)) {
      const juntas = [...(esperando.get(chave) ?? []), ...novas];
      esperando.set(chave, juntas);
      if (!podeSair(juntas)) continue;
      publicacoes.push(publicar(juntas));
      esperando.delete(chave);
    }
  }
  const [resto, ano] = [[...esperando.values()].flat(), anoDe(ate)];
  if (ate === dataDe(ano, 12, 31) && resto.length > 0)
    publicacoes.push({ ...publicar(resto), de: dataDe(ano, 1, 1), ate, natureza: null, nome: 'Demais receitas' });
  return publicacoes.filter(({ valor }) => valor !== 0n);
}

export const arquivoDeTransparencia = (publicacoes: readonly Publicacao[]): AsyncIterable<string> =>
  escreverCsv(
    ['de', 'ate', 'natureza', 'receita', 'tipo', 'valor', 'observacao'],
    publicacoes.map(({ de, ate, natureza, nome, valor, exemplo }) => [
      ...[de, ate, natureza ?? '', nome, tipoDe(natureza), dinheiroParaPlanilha(valor)],
      exemplo ? 'valores de exemplo' : '',
    ]),
  );

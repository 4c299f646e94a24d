import { escreverCsv } from './escrever-csv.js';

export interface LinhaRejeitada {
  readonly numero: number;
  readonly celulas: readonly string[];
  readonly problemas: readonly { readonly coluna: string; readonly mensagem: string }[];
}

/** They come first, so that a row with cells too many or too few keeps its shape until someone mends it. */
export const COLUNAS_DA_REJEICAO = ['erro_linha', 'erro_coluna', 'erro_motivo'];

const PARECE_NUMERO = /^-?\d[\d.]*(?:,\d+)?(?:E[+-]?\d+)?$/i;
const PARECE_DATA_CURTA = /^\d{1,4}[/-]\d{1,4}(?:[/-]\d\d?)?$/;
const TEM_SEGUNDOS = /^[\d/-]+ \d\d?:\d\d:\d\d/;
const NUMERO_COMUM = /^(?=.{1,11}$)-?(?:0|[1-9]\d*)(?:,(?!0000|\d{3}0+$)\d+)?$/;

/**
 * Opened and saved in Brazilian Excel, `007` becomes 7, a CNPJ 1,12E+13, `0.0185` 185 and `1/2` a day in February,
 * and a timestamp loses its seconds.
 */
function excelAlteraria(celula: string): boolean {
  if (PARECE_NUMERO.test(celula)) return !NUMERO_COMUM.test(celula);
  return PARECE_DATA_CURTA.test(celula) || TEM_SEGUNDOS.test(celula);
}

async function* comMotivos(rejeitadas: Iterable<LinhaRejeitada> | AsyncIterable<LinhaRejeitada>) {
  for await (const { numero, celulas, problemas } of rejeitadas) {
    const colunas = problemas.map(({ coluna }) => coluna).join(' | ');
    yield [String(numero), colunas, problemas.map(({ mensagem }) => mensagem).join(' | '), ...celulas];
  }
}

/** A CSV of the rejected rows and their causes, which can be mended in Excel and sent again with the same map. */
export function linhasDeRejeitados(
  cabecalho: readonly string[],
  rejeitadas: Iterable<LinhaRejeitada> | AsyncIterable<LinhaRejeitada>,
): AsyncIterable<string> {
  const opcoes = { bom: true, manterComoTexto: excelAlteraria };
  return escreverCsv([...COLUNAS_DA_REJEICAO, ...cabecalho], comMotivos(rejeitadas), opcoes);
}

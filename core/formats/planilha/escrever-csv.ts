import { stringify } from 'csv-stringify/sync';
import { exigeApostrofo } from './apostrofo.js';

const LINHAS_POR_TRECHO = 500;

interface Opcoes {
  /** Excel needs the mark to read the file as UTF-8; other programs are better off without it. */
  readonly bom?: boolean;
  /** Further cells that a spreadsheet must leave as text. */
  readonly manterComoTexto?: (celula: string) => boolean;
}

/** `;`-separated text, in chunks. An apostrophe, which the reader removes, keeps users' text from being a formula. */
export async function* escreverCsv(
  cabecalho: readonly string[],
  linhas: Iterable<readonly string[]> | AsyncIterable<readonly string[]>,
  { bom = false, manterComoTexto }: Opcoes = {},
): AsyncIterable<string> {
  const proteger = (celula: string) => (exigeApostrofo(celula) || manterComoTexto?.(celula) ? `'${celula}` : celula);
  const escrever = (trecho: string[][]) => stringify(trecho, { delimiter: ';', quoted_match: /[\r\t]/ });

  yield (bom ? '\ufeff' : '') + escrever([cabecalho.map(proteger)]);
  const trecho: string[][] = [];
  for await (const linha of linhas)
    if (trecho.push(linha.map(proteger)) === LINHAS_POR_TRECHO) yield escrever(trecho.splice(0));
  if (trecho.length > 0) yield escrever(trecho);
}

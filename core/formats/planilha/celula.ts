import { lerData, normalizar, type Data } from '../../kernel/index.js';

/** An apostrophe that keeps a spreadsheet from taking a text for a formula or a number. */
export const APOSTROFO_DE_PROTECAO = /^'(?=[\s'=+\-@\d])/;

/** `2.0` or `2,00`: a whole number that a program gave decimals. With three zeros it might be two thousand. */
export const INTEIRO_COM_ZEROS = /^(\d+)[.,]00?$/;

const INVISIVEIS = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;
const JA_LIMPA = /^(?:[!-&(-<>-~\u00c0-\u00ff](?: ?[!-~\u00c0-\u00ff])*)?$/;

/** The cell's text without invisible characters, odd spacing or the guards `'001` and `="001"`. */
export function limpar(celula: string): string {
  if (JA_LIMPA.test(celula)) return celula;
  const texto = celula
    .replace(INVISIVEIS, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return (/^="([^"]*)"$/.exec(texto)?.[1] ?? texto.replace(APOSTROFO_DE_PROTECAO, '')).trim();
}

export function palavrasDaColuna(nome: string): string[] {
  const palavras = normalizar(nome)
    .replace(/\((m2|r\$)\)/, '')
    .split(/[^\p{L}\p{N}]+/u);
  return palavras.filter((palavra, posicao) => posicao === 0 || !/^d[aeo]s?$/.test(palavra));
}

/** `Área do Terreno (m²)` and `area_terreno` name the same column. */
export const chaveDaColuna = (nome: string): string => palavrasDaColuna(nome).join('');

/** `Não residencial` and `nao_residencial` are the same value, and so are `2.0` and `2`. */
export function chaveDoValor(valor: string): string {
  return normalizar(valor)
    .replace(INTEIRO_COM_ZEROS, '$1')
    .replace(/(?<=\p{L})\.$/u, '')
    .replace(/(?<=.)[ _-]+/g, ' ');
}

const HORA = String.raw`(?:[ T](?<hora>\d\d?:\d\d)(?::(?<segundos>\d\d)(?:\.\d+)?)?Z?)?`;
const DIA_PRIMEIRO = new RegExp(String.raw`^(?<dia>\d\d?)[/.-](?<mes>\d\d?)[/.-](?<ano>\d{4})${HORA}$`);
const ANO_PRIMEIRO = new RegExp(String.raw`^(?<ano>\d{4})[/-](?<mes>\d\d)[/-](?<dia>\d\d)${HORA}$`);

/** `31/12/2026` or `2026-12-31`, with the time of day to the second. */
export function lerDataEHora(texto: string): { data: Data; hora: string } | undefined {
  const partes = (DIA_PRIMEIRO.exec(texto) ?? ANO_PRIMEIRO.exec(texto))?.groups;
  if (!partes) return undefined;
  const { ano = '', mes = '', dia = '', hora = '00:00', segundos = '00' } = partes;
  const data = lerData(`${ano}-${mes.padStart(2, '0')}-${dia.padStart(2, '0')}`);
  return data && { data, hora: `${hora.padStart(5, '0')}:${segundos}` };
}

/** A user's text inside a message, cut so that one runaway cell cannot flood it. */
export function citar(texto: string): string {
  return `"${texto.length > 60 ? `${texto.slice(0, 60).replace(/[\ud800-\udbff]$/, '')}…` : texto}"`;
}

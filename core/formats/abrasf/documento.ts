import { ParseOption, XmlDocument, XmlElement, XmlParseError } from 'libxml2-wasm';
import { recusar } from './mensagens.js';
import { MAXIMO_DE_BYTES } from './padrao.js';

const MAXIMO_DE_MARCAS = 60_000;
// Canonicalising an element costs the square of its attributes, and of the prefixes in scope.
const MAXIMO_DE_ATRIBUTOS = 3000;
const MAXIMO_DE_PREFIXOS = 24;
const PROFUNDIDADE_MAXIMA = 32;
const FUNDO_DEMAIS = '/*'.repeat(PROFUNDIDADE_MAXIMA + 1);

/** The text is already decoded, so whatever encoding it declares is wrong or idle. */
const OPCOES = {
  encoding: 'utf-8',
  option: ParseOption.XML_PARSE_NONET | ParseOption.XML_PARSE_NO_XXE | ParseOption.XML_PARSE_IGNORE_ENC,
};

function temDoctype(texto: string): boolean {
  const prologo = /\s+|<\?.*?\?>|<!--.*?-->/sy;
  let fim = 0;
  while (prologo.test(texto)) fim = prologo.lastIndex;
  return texto.startsWith('<!DOCTYPE', fim);
}

/** What is refused before the parser sees it. With no DTD there is no entity. */
function conferirTexto(texto: string): void {
  if (texto.length > MAXIMO_DE_BYTES)
    throw recusar('E203', `O XML passa do limite de ${MAXIMO_DE_BYTES / 2 ** 20} MB.`);
  if (temDoctype(texto)) throw recusar('E160', 'O XML não pode ter DOCTYPE. Retire-o.');
  const passaDe = (limite: number, sinal: RegExp | string) => texto.split(sinal, limite + 1).length > limite;
  if (
    passaDe(MAXIMO_DE_MARCAS, '<') ||
    passaDe(MAXIMO_DE_ATRIBUTOS, /=\s*["']/) ||
    new Set(texto.match(/xmlns:[^\s=]+/g)).size > MAXIMO_DE_PREFIXOS
  )
    throw recusar('E203', 'O XML tem elementos, atributos ou prefixos demais. Divida o lote.');
}

function abrir(texto: string): XmlDocument {
  conferirTexto(texto);
  try {
    return XmlDocument.fromBuffer(Buffer.from(texto), OPCOES);
  } catch (erro) {
    if (!(erro instanceof XmlParseError)) throw erro;
    const [primeiro] = erro.details;
    throw recusar(
      'E160',
      `O XML está malformado${primeiro ? ` na linha ${primeiro.line}: ${primeiro.message.trim()}` : ''}.`,
    );
  }
}

/** The document lives outside JavaScript's heap, and only while `ler` runs. */
export function comDocumento<T>(texto: string, ler: (raiz: XmlElement) => T): T {
  // `trimStart` also drops a byte-order mark.
  const documento = abrir(texto.trimStart());
  try {
    if (documento.get(FUNDO_DEMAIS))
      throw recusar('E160', `O XML tem mais de ${PROFUNDIDADE_MAXIMA} níveis de elementos.`);
    return ler(documento.root);
  } finally {
    documento.dispose();
  }
}

export function filhosDe(elemento: XmlElement): XmlElement[] {
  const filhos = [];
  for (let no = elemento.firstChild; no; no = no.next) if (no instanceof XmlElement) filhos.push(no);
  return filhos;
}

/** As its sender wrote it, without the namespaces that surround it. */
export const textoOriginal = (elemento: XmlElement): string => elemento.toString({ format: false, encoding: 'utf-8' });

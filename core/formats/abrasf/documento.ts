import { XmlParseError, type XmlElement } from 'libxml2-wasm';
import { comDocumento } from '../xml/index.js';
import { recusar } from './mensagens.js';
import { MAXIMO_DE_BYTES } from './padrao.js';

const MAXIMO_DE_MARCAS = 60_000;
// Canonicalising an element costs the square of its attributes, and of the prefixes in scope.
const MAXIMO_DE_ATRIBUTOS = 3000;
const MAXIMO_DE_PREFIXOS = 24;
const PROFUNDIDADE_MAXIMA = 32;
const FUNDO_DEMAIS = '/*'.repeat(PROFUNDIDADE_MAXIMA + 1);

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

/** Reads what a client sent, and refuses in the standard's codes what is malformed or beyond the limits. */
export function lerRecebido<T>(recebido: string, ler: (raiz: XmlElement) => T): T {
  // `trimStart` also drops a byte-order mark.
  const texto = recebido.trimStart();
  conferirTexto(texto);
  try {
    return comDocumento(Buffer.from(texto), (documento) => {
      if (documento.get(FUNDO_DEMAIS))
        throw recusar('E160', `O XML tem mais de ${PROFUNDIDADE_MAXIMA} níveis de elementos.`);
      return ler(documento.root);
    });
  } catch (erro) {
    if (!(erro instanceof XmlParseError)) throw erro;
    const [primeiro] = erro.details;
    throw recusar(
      'E160',
      `O XML está malformado${primeiro ? ` na linha ${primeiro.line}: ${primeiro.message.trim()}` : ''}.`,
    );
  }
}

/** As its sender wrote it, without the namespaces that surround it. */
export const textoOriginal = (elemento: XmlElement): string => elemento.toString({ format: false, encoding: 'utf-8' });

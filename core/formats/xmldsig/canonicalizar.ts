import {
  XmlC14NMode,
  XmlXPath,
  type XmlAttribute,
  type XmlDocument,
  type XmlElement,
  type XmlOutputBufferHandler,
} from 'libxml2-wasm';
import { comDocumento } from '../xml/index.js';
import type { Canonicalizacao } from './algoritmos.js';

const ATRIBUTOS_HERDAVEIS = XmlXPath.compile('ancestor-or-self::*/@xml:*');

export const atributo = (nome: string, valor: string): string =>
  ` ${nome}="${valor.replace(/[&<"\t\n\r]/g, (sinal) => `&#${sinal.charCodeAt(0)};`)}"`;

function bytesDe(escrever: (saida: XmlOutputBufferHandler) => void): Buffer {
  const partes: Buffer[] = [];
  escrever({
    write(parte) {
      partes.push(Buffer.from(parte));
      return parte.byteLength;
    },
    close: () => true,
  });
  return Buffer.concat(partes);
}

export const serializar = (no: XmlElement | XmlDocument): Buffer =>
  bytesDe((saida) => {
    no.save(saida, { format: false, encoding: 'utf-8' });
  });

/** The element and its ancestors as far as `mensagem`, nearest first. */
function linhagem(elemento: XmlElement, mensagem: XmlElement): XmlElement[] {
  const { parent } = elemento;
  return parent && !elemento.isSameNode(mensagem) ? [elemento, ...linhagem(parent, mensagem)] : [elemento];
}

/** What is in scope at the element and is not written on it: namespaces and, in inclusive C14N, `xml:` attributes. */
function heranca(elemento: XmlElement, mensagem: XmlElement, { exclusiva }: Canonicalizacao): string {
  const herdaveis = exclusiva ? [] : (elemento.find(ATRIBUTOS_HERDAVEIS) as XmlAttribute[]);
  const vistos = new Set<string>();
  let texto = '';
  for (const ancestral of linhagem(elemento, mensagem)) {
    const declarados = [
      ...Object.entries(ancestral.nsDeclarations).map(([prefixo, uri]) => [
        prefixo ? `xmlns:${prefixo}` : 'xmlns',
        uri,
      ]),
      ...herdaveis
        .filter(({ parent }) => parent?.isSameNode(ancestral))
        .map(({ name, value }) => [`xml:${name}`, value]),
    ] as [string, string][];
    for (const [nome, valor] of declarados) {
      if (ancestral !== elemento && !vistos.has(nome)) texto += atributo(nome, valor);
      vistos.add(nome);
    }
  }
  return texto;
}

/**
 * The element as a document of its own. libxml2 can canonicalise a subtree in place, but walks the whole document to do
 * it, which for each RPS of a batch would take quadratic time.
 */
export function destacar(elemento: XmlElement, mensagem: XmlElement, metodo: Canonicalizacao): Buffer {
  const bytes = serializar(elemento);
  const { prefix, name } = elemento;
  const fimDoNome = Buffer.byteLength(prefix ? `<${prefix}:${name}` : `<${name}`);
  const herdado = Buffer.from(heranca(elemento, mensagem, metodo));
  return Buffer.concat([bytes.subarray(0, fimDoNome), herdado, bytes.subarray(fimDoNome)]);
}

export function canonicalizar(xml: Buffer, metodo: Canonicalizacao, podar?: (copia: XmlDocument) => void): Buffer {
  return comDocumento(xml, (copia) => {
    podar?.(copia);
    return bytesDe((saida) => {
      copia.canonicalize(saida, {
        mode: metodo.exclusiva ? XmlC14NMode.XML_C14N_EXCLUSIVE_1_0 : XmlC14NMode.XML_C14N_1_0,
        withComments: metodo.comentarios,
        inclusiveNamespacePrefixes: metodo.prefixos,
      });
    });
  });
}

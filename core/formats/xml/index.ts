// libxml2's documents, for the formats that sign or check what they read.
import { ParseOption, XmlDocument, XmlElement, XmlTreeNode } from 'libxml2-wasm';

/** The text is already decoded, so whatever encoding it declares is wrong or idle. */
const LEITURA = {
  encoding: 'utf-8',
  option: ParseOption.XML_PARSE_NONET | ParseOption.XML_PARSE_NO_XXE | ParseOption.XML_PARSE_IGNORE_ENC,
};

/** The document lives outside JavaScript's heap, and only while `usar` runs. */
export function comDocumento<T>(xml: Buffer, usar: (documento: XmlDocument) => T): T {
  const documento = XmlDocument.fromBuffer(xml, LEITURA);
  try {
    return usar(documento);
  } finally {
    documento.dispose();
  }
}

export function filhosDe(elemento: XmlElement): XmlElement[] {
  const filhos = [];
  for (let no = elemento.firstChild; no; no = no.next) {
    if (no instanceof XmlElement) filhos.push(no);
    // Walking is quicker than XPath, but libxml2-wasm gives a processing instruction no `next`.
    else if (!(no instanceof XmlTreeNode)) return elemento.find('*') as XmlElement[];
  }
  return filhos;
}

import { createHash, randomUUID, sign, type KeyObject, type X509Certificate } from 'node:crypto';
import { promisify } from 'node:util';
import type { XmlElement } from 'libxml2-wasm';
import { garantido } from '../../kernel/index.js';
import { comDocumento } from '../xml/index.js';
import { ALGORITMOS, CANONICALIZACOES, ENVELOPADA, XMLDSIG, type Algoritmo } from './algoritmos.js';
import { atributo, canonicalizar, destacar, serializar } from './canonicalizar.js';

export interface Assinante {
  readonly chave: KeyObject;
  readonly certificado: X509Certificate;
}

/** All of a signature but the key's work: the bytes to sign, and the XML that their signature's value completes. */
interface PorAssinar {
  readonly bytes: Buffer;
  readonly concluir: (valor: Buffer) => string;
}

const DECLARACAO = /^<\?xml\s[^>]*\?>/;

function informacoesAssinadas(id: string, resumo: string, algoritmo: Algoritmo): string {
  const metodos = ALGORITMOS[algoritmo];
  return (
    `<CanonicalizationMethod Algorithm="${metodos.canonicalizacao}"/><SignatureMethod Algorithm="${metodos.assinatura}"/>` +
    `<Reference${atributo('URI', `#${id}`)}><Transforms><Transform Algorithm="${ENVELOPADA}"/>` +
    `<Transform Algorithm="${metodos.canonicalizacao}"/></Transforms><DigestMethod Algorithm="${metodos.resumo}"/>` +
    `<DigestValue>${resumo}</DigestValue></Reference>`
  );
}

function assinaturaDe(
  elemento: XmlElement,
  id: string,
  certificado: X509Certificate,
  algoritmo: Algoritmo,
): PorAssinar {
  const { hash, canonicalizacao } = ALGORITMOS[algoritmo];
  const metodo = { ...garantido(CANONICALIZACOES.get(canonicalizacao)), comentarios: false };
  const { root } = elemento.doc;
  const resumo = createHash(hash).update(canonicalizar(destacar(elemento, root, metodo), metodo));
  const informacoes = informacoesAssinadas(id, resumo.digest('base64'), algoritmo);

  // SignedInfo is signed with what it will inherit where it is going to stand.
  const lugar = elemento.appendElement('SignedInfo');
  lugar.addNsDeclaration(XMLDSIG);
  const vazio = destacar(lugar, root, metodo).toString();
  lugar.remove();

  return {
    bytes: canonicalizar(Buffer.from(`${vazio.slice(0, -'/>'.length)}>${informacoes}</SignedInfo>`), metodo),
    concluir: (valor) =>
      `<Signature xmlns="${XMLDSIG}"><SignedInfo>${informacoes}</SignedInfo>` +
      `<SignatureValue>${valor.toString('base64')}</SignatureValue>` +
      `<KeyInfo><X509Data><X509Certificate>${certificado.raw.toString('base64')}</X509Certificate></X509Data></KeyInfo>` +
      `</Signature>`,
  };
}

function preparar(xml: string, id: string, certificado: X509Certificate, algoritmo: Algoritmo): PorAssinar {
  return comDocumento(Buffer.from(xml), (documento) => {
    const [elemento, ...outros] = (documento.find('/*//*[@Id]') as XmlElement[]).filter(
      (candidato) => candidato.attr('Id')?.value === id,
    );
    if (!elemento || outros.length > 0) throw new Error(`Exactly one element below the root must have the Id "${id}".`);
    const { bytes, concluir } = assinaturaDe(elemento, id, certificado, algoritmo);
    const marca = randomUUID();
    elemento.appendComment(marca);
    const corpo = serializar(documento.root).toString();
    return {
      bytes,
      concluir: (valor) => (DECLARACAO.exec(xml)?.[0] ?? '') + corpo.replace(`<!--${marca}-->`, () => concluir(valor)),
    };
  });
}

/**
 * Gives `xml` with a Signature after the element whose `Id` is `id`, which cannot be the root. An `rsa-sha1` signature
 * covers every namespace in scope, so the result may be put only where the same ones are.
 */
export function assinarElemento(xml: string, id: string, assinante: Assinante, algoritmo: Algoritmo): string {
  const { bytes, concluir } = preparar(xml, id, assinante.certificado, algoritmo);
  return concluir(sign(ALGORITMOS[algoritmo].hash, bytes, assinante.chave));
}

const signInThreadPool = promisify(sign);

/** The same, with RSA in Node's thread pool, so that the next document is written meanwhile. */
export async function assinarEmParalelo(
  xml: string,
  id: string,
  assinante: Assinante,
  algoritmo: Algoritmo,
): Promise<string> {
  const { bytes, concluir } = preparar(xml, id, assinante.certificado, algoritmo);
  return concluir(await signInThreadPool(ALGORITMOS[algoritmo].hash, bytes, assinante.chave));
}

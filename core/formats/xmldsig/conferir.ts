import { createHash, verify, type X509Certificate } from 'node:crypto';
import { XmlError, type XmlDocument, type XmlElement } from 'libxml2-wasm';
import { canonicalizar, destacar, serializar } from './canonicalizar.js';
import { AssinaturaInvalida, caminho, lerAssinatura, type Referencia } from './ler-assinatura.js';

/** Who holds the key. Whether they are to be trusted is another question. */
export interface Signatario {
  readonly certificado: X509Certificate;
  /** The other certificates that came with the signature. */
  readonly cadeia: readonly X509Certificate[];
}

export type Assinatura =
  | { readonly situacao: 'ausente' }
  | {
      readonly situacao: 'invalida';
      readonly causa: string;
      /** It refers to something else, as when a client signs only the inner `Rps`. It was checked no further. */
      readonly deOutroElemento: boolean;
    }
  | ({ readonly situacao: 'valida' } & Signatario);

const AO_LADO = caminho('following-sibling::*[1][self::ds:Signature]');
const DENTRO = caminho('ds:Signature');
const ASSINATURAS = caminho('.//ds:Signature');
const IDS = caminho('@Id | @id | @ID');
const TODOS_OS_IDS = caminho('//@Id | //@id | //@ID');

/** Real keys have 65537. One as long as its modulus makes each check a hundred times dearer, and anybody may send one. */
const MAIOR_EXPOENTE = 2n ** 24n;

class DeOutroElemento extends AssinaturaInvalida {}

const repetidosPorDocumento = new WeakMap<XmlDocument, Set<string>>();

function idsRepetidos(documento: XmlDocument): Set<string> {
  let repetidos = repetidosPorDocumento.get(documento);
  if (!repetidos) {
    const vistos = new Set<string>();
    repetidos = new Set();
    for (const { content } of documento.find(TODOS_OS_IDS)) (vistos.has(content) ? repetidos : vistos).add(content);
    repetidosPorDocumento.set(documento, repetidos);
  }
  return repetidos;
}

/** A reference is never looked up. It has to name the element in hand, or else the whole message that holds it. */
function alvoDe({ uri }: Referencia, elemento: XmlElement, mensagem: XmlElement): XmlElement {
  if (uri === '') return mensagem;
  const id = elemento.find(IDS).find(({ content }) => `#${content}` === uri)?.content;
  if (id === undefined) {
    throw new DeOutroElemento(
      `A assinatura se refere a "${(uri ?? '').slice(0, 60)}", e deve se referir ao Id de ${elemento.name}.`,
    );
  }
  if (idsRepetidos(elemento.doc).has(id)) {
    throw new AssinaturaInvalida(`O Id "${id.slice(0, 60)}" aparece mais de uma vez. Dê a cada elemento o seu.`);
  }
  return elemento;
}

function resumoDe(alvo: XmlElement, mensagem: XmlElement, assinatura: XmlElement, referencia: Referencia): Buffer {
  const { uri, envelopada, canonicalizacao, hash } = referencia;
  const xml = uri === '' && !alvo.parent ? serializar(alvo.doc) : destacar(alvo, mensagem, canonicalizacao);
  const posicao = envelopada ? alvo.find(ASSINATURAS).findIndex((uma) => uma.isSameNode(assinatura)) : -1;
  const canonico = canonicalizar(xml, canonicalizacao, (copia) => {
    if (posicao >= 0) copia.find(ASSINATURAS)[posicao]?.remove();
  });
  return createHash(hash).update(canonico).digest();
}

function assinou(certificado: X509Certificate, hash: string, assinado: Buffer, valor: Buffer): boolean {
  try {
    const { publicKey } = certificado;
    const expoente = publicKey.asymmetricKeyDetails?.publicExponent ?? 0n;
    return (
      publicKey.asymmetricKeyType === 'rsa' && expoente <= MAIOR_EXPOENTE && verify(hash, assinado, publicKey, valor)
    );
  } catch {
    // OpenSSL reads a certificate's key only when asked for it, and may not know its kind.
    return false;
  }
}

function signatarioDe(elemento: XmlElement, mensagem: XmlElement, assinatura: XmlElement): Signatario {
  if (elemento.doc.dtd) throw new AssinaturaInvalida('Um XML assinado não pode ter DOCTYPE. Retire-o.');
  const { informacoes, canonicalizacao, hash, referencia, valor, certificados } = lerAssinatura(assinatura);
  const alvo = alvoDe(referencia, elemento, mensagem);

  const assinado = canonicalizar(destacar(informacoes, mensagem, canonicalizacao), canonicalizacao);
  const certificado = certificados.find((um) => assinou(um, hash, assinado, valor));
  if (!certificado)
    throw new AssinaturaInvalida('O valor da assinatura não confere com o certificado que a acompanha.');
  if (!resumoDe(alvo, mensagem, assinatura, referencia).equals(referencia.resumo)) {
    throw new AssinaturaInvalida(
      `O conteúdo de ${alvo.name} mudou depois de assinado. Até espaços e quebras de linha contam.`,
    );
  }
  return { certificado, cadeia: certificados.filter((um) => um !== certificado) };
}

/**
 * Checks the signature that follows the element or, failing that, the one among its children. `mensagem` is the ancestor
 * that its sender signed as a document: what a SOAP envelope declares around it is left out.
 */
export function conferirAssinatura(elemento: XmlElement, mensagem: XmlElement = elemento.doc.root): Assinatura {
  const assinatura = (elemento.get(AO_LADO) ?? elemento.get(DENTRO)) as XmlElement | null;
  if (!assinatura) return { situacao: 'ausente' };
  try {
    return { situacao: 'valida', ...signatarioDe(elemento, mensagem, assinatura) };
  } catch (erro) {
    if (erro instanceof AssinaturaInvalida) {
      return { situacao: 'invalida', causa: erro.message, deOutroElemento: erro instanceof DeOutroElemento };
    }
    if (!(erro instanceof XmlError)) throw erro;
    const causa = `Não foi possível pôr ${elemento.name} na forma canônica. Confira os seus namespaces.`;
    return { situacao: 'invalida', causa, deOutroElemento: false };
  }
}

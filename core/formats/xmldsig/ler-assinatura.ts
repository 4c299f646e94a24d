import { X509Certificate } from 'node:crypto';
import { XmlXPath, type XmlElement } from 'libxml2-wasm';
import { filhosDe } from '../xml/index.js';
import {
  ALGORITMOS,
  C14N_EXCLUSIVA,
  C14N_INCLUSIVA,
  CANONICALIZACOES,
  ENVELOPADA,
  XMLDSIG,
  type Canonicalizacao,
} from './algoritmos.js';

const MAXIMO_DE_CERTIFICADOS = 8;
const CERTIFICADOS_LEMBRADOS = 500;
const MAXIMO_DO_CERTIFICADO = 16_384;

export const caminho = (xpath: string): XmlXPath => XmlXPath.compile(xpath, { ds: XMLDSIG, ec: C14N_EXCLUSIVA });

const PREFIXOS = caminho('ec:InclusiveNamespaces/@PrefixList');
const CERTIFICADOS = caminho('ds:X509Data/ds:X509Certificate');

/** Its message is for the sender, in pt-BR. */
export class AssinaturaInvalida extends Error {}

const algoritmoDe = (metodo: XmlElement) => metodo.attr('Algorithm')?.value ?? '';
const base64De = (elemento: XmlElement) => Buffer.from(elemento.content, 'base64');
const naoAceito = (oQue: string, metodo: XmlElement, use: string) =>
  new AssinaturaInvalida(`A assinatura usa ${oQue} "${algoritmoDe(metodo).slice(0, 80)}". Use ${use}.`);

/** The children, which must be just these: anything more would be a place to hide unsigned content. */
function partes<Nome extends string>(pai: XmlElement, ...nomes: Nome[]): Record<Nome, XmlElement> {
  const filhos = filhosDe(pai);
  if (filhos.length !== nomes.length || filhos.some((um, i) => um.name !== nomes[i] || um.namespaceUri !== XMLDSIG)) {
    throw new AssinaturaInvalida(`O elemento ${pai.name} deve ter só ${nomes.join(', ')}, uma vez e nessa ordem.`);
  }
  return Object.fromEntries(filhos.map((filho) => [filho.name, filho])) as Record<Nome, XmlElement>;
}

function lerHash(metodo: XmlElement, uso: 'assinatura' | 'resumo'): string {
  const conhecido = Object.values(ALGORITMOS).find((algoritmo) => algoritmo[uso] === algoritmoDe(metodo));
  if (!conhecido) throw naoAceito('o algoritmo', metodo, 'RSA com SHA-1 ou SHA-256');
  return conhecido.hash;
}

function lerCanonicalizacao(metodo: XmlElement): Canonicalizacao {
  const conhecida = CANONICALIZACOES.get(algoritmoDe(metodo));
  if (!conhecida) throw naoAceito('a transformação', metodo, `enveloped-signature e depois ${C14N_INCLUSIVA}`);
  return conhecida.exclusiva
    ? { ...conhecida, prefixos: metodo.get(PREFIXOS)?.content.match(/\S+/g) ?? undefined }
    : conhecida;
}

function lerReferencia(referencia: XmlElement) {
  const comTransformacoes = filhosDe(referencia).length > 2;
  const lidas = partes(
    referencia,
    ...(comTransformacoes ? (['Transforms'] as const) : []),
    'DigestMethod',
    'DigestValue',
  );
  const transformacoes = comTransformacoes ? filhosDe(lidas.Transforms) : [];
  const envelopada = transformacoes.slice(0, 1).some((primeira) => algoritmoDe(primeira) === ENVELOPADA);
  const [metodo, ...demais] = transformacoes.slice(envelopada ? 1 : 0).map(lerCanonicalizacao);
  if (demais.length > 0) throw new AssinaturaInvalida('A assinatura deve ter uma só canonicalização em Transforms.');
  return {
    uri: referencia.attr('URI')?.value,
    envelopada,
    // XMLDSig drops the comments of a same-document reference, whatever the transform says.
    canonicalizacao: { exclusiva: false, ...metodo, comentarios: false },
    hash: lerHash(lidas.DigestMethod, 'resumo'),
    resumo: base64De(lidas.DigestValue),
  };
}

export type Referencia = ReturnType<typeof lerReferencia>;

/** Reading a certificate costs more than checking a signature, and a batch repeats the same one. */
const lembrados = new Map<string, X509Certificate>();

function lerCertificado(texto: string): X509Certificate {
  let certificado = lembrados.get(texto);
  if (certificado) return certificado;
  try {
    certificado = new X509Certificate(Buffer.from(texto.slice(0, MAXIMO_DO_CERTIFICADO), 'base64'));
  } catch {
    throw new AssinaturaInvalida('O conteúdo de X509Certificate não é um certificado.');
  }
  if (lembrados.size >= CERTIFICADOS_LEMBRADOS) lembrados.clear();
  if (texto.length <= MAXIMO_DO_CERTIFICADO) lembrados.set(texto, certificado);
  return certificado;
}

function lerCertificados(chave: XmlElement): X509Certificate[] {
  const textos = chave.find(CERTIFICADOS);
  if (textos.length === 0 || textos.length > MAXIMO_DE_CERTIFICADOS) {
    throw new AssinaturaInvalida(
      `KeyInfo deve trazer de 1 a ${MAXIMO_DE_CERTIFICADOS} certificados, em X509Certificate.`,
    );
  }
  return textos.map(({ content }) => lerCertificado(content));
}

/** What a Signature element claims. Nothing is checked yet but its shape and its algorithms. */
export function lerAssinatura(assinatura: XmlElement) {
  const { SignedInfo, SignatureValue, KeyInfo } = partes(assinatura, 'SignedInfo', 'SignatureValue', 'KeyInfo');
  const informacoes = partes(SignedInfo, 'CanonicalizationMethod', 'SignatureMethod', 'Reference');
  return {
    informacoes: SignedInfo,
    canonicalizacao: lerCanonicalizacao(informacoes.CanonicalizationMethod),
    hash: lerHash(informacoes.SignatureMethod, 'assinatura'),
    referencia: lerReferencia(informacoes.Reference),
    valor: base64De(SignatureValue),
    certificados: lerCertificados(KeyInfo),
  };
}

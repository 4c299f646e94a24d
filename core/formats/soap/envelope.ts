import { Recusa, tentar } from '../../kernel/index.js';
import { elemento, escreverXml, lerXml, type Elemento, type Xml } from './xml.js';

export const SOAP_1_1 = 'http://schemas.xmlsoap.org/soap/envelope/';
export const SOAP_1_2 = 'http://www.w3.org/2003/05/soap-envelope';

/** Named by its envelope's namespace. */
export type VersaoDoSoap = typeof SOAP_1_1 | typeof SOAP_1_2;

export const tipoDeConteudo = (soap: VersaoDoSoap = SOAP_1_1): string =>
  `${soap === SOAP_1_2 ? 'application/soap+xml' : 'text/xml'}; charset=utf-8`;

/** What keeps a request from reaching any operation. */
export class FalhaSoap extends Error {
  constructor(
    readonly codigo: 'Client' | 'Server' | 'VersionMismatch',
    mensagem: string,
    readonly soap: VersaoDoSoap = SOAP_1_1,
  ) {
    super(mensagem);
  }
}

/** The element in the Body of a SOAP 1.1 envelope, which names the operation. */
export function lerEnvelope(bytes: Buffer): Elemento {
  const raiz = tentar(() => lerXml(bytes));
  if (raiz instanceof Recusa) throw new FalhaSoap('Client', raiz.message);
  if (raiz.nome !== 'Envelope') throw new FalhaSoap('Client', 'O pedido não é um envelope SOAP.');
  if (raiz.namespace !== SOAP_1_1)
    throw new FalhaSoap('VersionMismatch', `Use o SOAP 1.1, cujo envelope está em ${SOAP_1_1}.`);
  const [pedido, outro] = raiz.filhos.filter(({ nome }) => nome === 'Body').flatMap(({ filhos }) => filhos);
  if (!pedido || outro) throw new FalhaSoap('Client', 'O Body do envelope deve ter um só elemento: o da operação.');
  return pedido;
}

export const escreverEnvelope = (corpo: Xml, soap: VersaoDoSoap = SOAP_1_1): string =>
  escreverXml(elemento('S:Envelope', { 'xmlns:S': soap }, [elemento('S:Body', {}, [corpo])]));

const CODIGOS_DO_1_2 = { Client: 'Sender', Server: 'Receiver', VersionMismatch: 'VersionMismatch' };

export function escreverFalha({ codigo, message, soap }: FalhaSoap): string {
  const partes =
    soap === SOAP_1_1
      ? [elemento('faultcode', {}, `S:${codigo}`), elemento('faultstring', {}, message)]
      : [
          elemento('S:Code', {}, [elemento('S:Value', {}, `S:${CODIGOS_DO_1_2[codigo]}`)]),
          elemento('S:Reason', {}, [elemento('S:Text', { 'xml:lang': 'pt-BR' }, message)]),
        ];
  return escreverEnvelope(elemento('S:Fault', {}, partes), soap);
}

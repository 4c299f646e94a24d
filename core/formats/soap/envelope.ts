import { Recusa, tentar } from '../../kernel/index.js';
import { elemento, escreverXml, lerXml, type Elemento, type Xml } from './xml.js';

const SOAP_1_1 = 'http://schemas.xmlsoap.org/soap/envelope/';

/** What keeps a request from reaching any operation. */
export class FalhaSoap extends Error {
  constructor(
    readonly codigo: 'Client' | 'Server' | 'VersionMismatch',
    mensagem: string,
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

export const escreverEnvelope = (corpo: Xml): string =>
  escreverXml(elemento('S:Envelope', { 'xmlns:S': SOAP_1_1 }, [elemento('S:Body', {}, [corpo])]));

export const escreverFalha = ({ codigo, message }: FalhaSoap): string =>
  escreverEnvelope(
    elemento('S:Fault', {}, [elemento('faultcode', {}, `S:${codigo}`), elemento('faultstring', {}, message)]),
  );

import type { XmlElement } from 'libxml2-wasm';
import { Recusa, tentar } from '../../kernel/index.js';
import { elemento, escreverEnvelope, SOAP_1_1, SOAP_1_2, Xml, type VersaoDoSoap } from '../soap/index.js';
import { filhosDe } from '../xml/index.js';
import { lerRecebido, textoOriginal } from './documento.js';
import { recusar } from './mensagens.js';
import { NAMESPACE_DO_SERVICO, operacaoChamada, type Operacao } from './padrao.js';

/** How a client asked, and so how it expects its answer. */
export interface Remetente {
  readonly operacao: Operacao;
  /** Its own spelling of the operation, with no `Request`. */
  readonly nome: string;
  readonly namespace: string;
  readonly soap: VersaoDoSoap;
  /** It sent the request as elements, not as a string. */
  readonly embutido: boolean;
}

export interface Chamada extends Remetente {
  /** Both are whole documents, or empty. */
  readonly cabecalho: string;
  readonly dados: string;
}

/** Clients sign the document before they put it in an envelope, so it leaves without the envelope's namespaces if it can. */
function destacar(embutido: XmlElement): string {
  const texto = textoOriginal(embutido);
  return tentar(() => lerRecebido(texto, () => true)) instanceof Recusa ? embutido.canonicalizeToString() : texto;
}

function documentoEm(parametro: XmlElement | undefined): string {
  const [embutido] = parametro ? filhosDe(parametro) : [];
  return embutido ? destacar(embutido) : (parametro?.content.trim() ?? '');
}

export const soapDe = (envelope: string): VersaoDoSoap =>
  envelope.slice(0, 2000).includes(SOAP_1_2) ? SOAP_1_2 : SOAP_1_1;

/** The body's element names the operation, in whatever namespace. */
export function lerChamada(envelope: string): Chamada {
  return lerRecebido(envelope, (raiz) => {
    const soap = raiz.namespaceUri;
    if (raiz.name !== 'Envelope' || (soap !== SOAP_1_1 && soap !== SOAP_1_2))
      throw recusar('E186', 'O pedido não é um envelope SOAP 1.1 nem 1.2.');
    const [corpo, outro] = filhosDe(raiz)
      .filter(({ name }) => name === 'Body')
      .flatMap(filhosDe);
    if (!corpo || outro) throw recusar('E186', 'O Body do envelope deve ter um só elemento: o da operação.');
    const operacao = operacaoChamada(corpo.name);
    if (!operacao) throw recusar('E238', `O serviço não tem a operação "${corpo.name.slice(0, 60)}". Veja o seu WSDL.`);

    const filhos = filhosDe(corpo);
    const parametro = (nome: string) => filhos.find(({ name }) => name === nome);
    const embutido = [...filhos, corpo].find(({ name }) => name.endsWith('Envio'));
    return {
      operacao,
      nome: corpo.name.replace(/(Request|Envio)$/, ''),
      namespace: corpo.namespaceUri || NAMESPACE_DO_SERVICO,
      soap,
      embutido: embutido !== undefined,
      cabecalho: documentoEm(parametro('nfseCabecMsg')),
      dados: embutido ? destacar(embutido) : documentoEm(parametro('nfseDadosMsg')),
    };
  });
}

/** Who sent an envelope that cannot be read, going by the names in its beginning and then by its SOAPAction. */
export function adivinharRemetente(envelope: string, soapAction: string): Remetente | undefined {
  const nomes = `${envelope.slice(0, 4000)} ${soapAction}`.match(/[a-z]+/gi) ?? [];
  const [operacao] = nomes.flatMap((nome) => operacaoChamada(nome) ?? []);
  return (
    operacao && { operacao, nome: operacao, namespace: NAMESPACE_DO_SERVICO, soap: soapDe(envelope), embutido: false }
  );
}

/** Whoever asked in elements finds the answer in elements too, after `outputXML`. */
export function envelopar({ nome, namespace, soap, embutido }: Remetente, resposta: string): string {
  const partes = [elemento('outputXML', {}, resposta), ...(embutido ? [new Xml([resposta])] : [])];
  return escreverEnvelope(elemento(`ns2:${nome}Response`, { 'xmlns:ns2': namespace }, partes), soap);
}

import type { X509Certificate } from 'node:crypto';
import {
  escreverResposta,
  escreverWsdl,
  FalhaSoap,
  lerEnvelope,
  type Contrato,
  type Elemento,
  type OperacaoDoContrato,
  type Valores,
  type VersaoDoSoap,
} from '../formats/soap/index.js';
import type { Session } from './database/transaction.js';

export interface SoapRequest {
  /** Nobody has been identified yet: each service has its own credentials. */
  readonly visitor: Session;
  readonly ip: string | undefined;
  /** SOAPAction, which clients fill in freely. */
  readonly action: string;
  /** The TLS handshake proved that the client holds its key. Whether to trust it is for the service to judge. */
  readonly certificate: X509Certificate | undefined;
  /** Refuses with LIMITE_EXCEDIDO one of over `limit` bytes. */
  body(limit?: number): Promise<Buffer>;
  /** Whom the `Authorization` header names, or the visitor. A cookie never counts. */
  bearer(): Promise<Session>;
  /** What the client may know of an error's cause. */
  explain(error: unknown): string;
}

/** Served at `/t/{slug}/ws/{nome}`, and published as `schema/{nome}.wsdl`. */
export interface SoapService {
  readonly nome: string;
  wsdl(address: string): string;
  /** A whole envelope. What it throws becomes a SOAP fault. */
  answer(request: SoapRequest): Promise<{ xml: string; soap?: VersaoDoSoap }>;
}

export interface SoapCall extends Pick<SoapRequest, 'visitor' | 'ip'> {
  readonly request: Elemento;
}

export interface SoapOperation extends OperacaoDoContrato {
  run(call: SoapCall): Promise<Valores>;
}

interface SoapContract extends Contrato {
  readonly operacoes: readonly SoapOperation[];
  /** The operation that a body's local name asks for. */
  operationNamed(name: string): SoapOperation | undefined;
  /** The answer of an operation that threw, given what the client may know of the cause. */
  failure(message: string, request: Elemento): Valores;
}

/** A SOAP 1.1 service whose WSDL and answers are both written from its contract. The body's element names the operation. */
export function serviceOf(contract: SoapContract): SoapService {
  return {
    nome: contract.nome,
    wsdl: (address) => escreverWsdl(contract, address),
    async answer(request) {
      const body = lerEnvelope(await request.body());
      const operation = contract.operationNamed(body.nome);
      if (!operation)
        throw new FalhaSoap('Client', `O serviço ${contract.nome} não tem a operação "${body.nome}". Veja o seu WSDL.`);
      const values = await operation
        .run({ visitor: request.visitor, ip: request.ip, request: body })
        .catch((error: unknown) => contract.failure(request.explain(error), body));
      // A client expects the answer under the spelling by which it asked.
      return { xml: escreverResposta(contract, { ...operation, nome: body.nome }, values) };
    },
  };
}

import type { Contrato, Elemento, OperacaoDoContrato, Valores } from '../formats/soap/index.js';
import type { Session } from './database/transaction.js';

export interface SoapCall {
  /** Nobody has been identified yet: each service has its own credentials. */
  readonly visitor: Session;
  readonly ip: string | undefined;
  readonly request: Elemento;
}

export interface SoapOperation extends OperacaoDoContrato {
  run(call: SoapCall): Promise<Valores>;
}

/** Served at `/t/{slug}/ws/{nome}`, and published as `schema/{nome}.wsdl`. */
export interface SoapService extends Contrato {
  readonly operacoes: readonly SoapOperation[];
  /** The operation that a body's local name asks for. */
  operationNamed(name: string): SoapOperation | undefined;
  /** The answer of an operation that threw, given what the client may know of the cause. */
  failure(message: string, request: Elemento): Valores;
}

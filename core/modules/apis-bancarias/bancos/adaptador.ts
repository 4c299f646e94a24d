import type { Centavos, Data } from '../../../kernel/index.js';

/** A charge, as a bank is asked about it. */
export interface Titulo {
  /** Our own name for it: the txid, or the boleto's twenty digits. */
  readonly chave: string;
  /** The name that the bank gave it, where the bank chooses one. */
  readonly idNoBanco: string | null;
  readonly codigoBarras: string;
}

export interface Pagador {
  readonly nome: string;
  readonly cpfCnpj: string;
  readonly endereco: Readonly<Record<'logradouro' | 'bairro' | 'cidade' | 'uf' | 'cep', string>> | null;
}

export interface Pedido extends Titulo {
  readonly numeroDaGuia: string;
  readonly descricao: string;
  readonly valor: Centavos;
  readonly emitidaEm: Data;
  readonly vencimento: Data;
  /** The due date, or the working day after it. */
  readonly pagavelAte: Data;
  /** Until the end of that day in the town. */
  readonly segundosDeValidade: number;
  readonly pagador: Pagador | null;
}

export interface Criada {
  readonly idNoBanco: string;
  readonly copiaECola: string | null;
  /** What went wrong with a part of it, such as a boleto's Pix. */
  readonly ressalva?: string;
}

/** Money that the bank, asked with our credentials, says it received. */
export interface Recebimento {
  /** Tells this payment from every other. */
  readonly chave: string;
  /** The bank's name for the charge that it pays. */
  readonly titulo: string;
  readonly valor: Centavos;
  readonly pagoEm: Data;
  readonly creditadoEm: Data | null;
  readonly pix: boolean;
  readonly devolucoes: readonly { readonly id: string; readonly valor: Centavos }[];
}

/** Somebody's word that a charge was paid. It proves nothing. */
export interface Aviso {
  readonly titulo: string;
  /** What to ask the bank about: the payment's key where notices bring one, or else the charge. */
  readonly referencia: string;
  /** It says that the payment was undone, in whole or in part. */
  readonly desfeito: boolean;
}

/** A listed payment that could not be read. */
export interface Ilegivel {
  readonly titulo: string;
  readonly causa: string;
}

/** One page of a poll. A list that says too little of its payments gives `avisos`, to be read one by one. */
export interface Pagina {
  readonly recebimentos?: readonly Recebimento[];
  readonly avisos?: readonly Aviso[];
  readonly ilegiveis?: readonly Ilegivel[];
}

/**
 * One bank API. A call throws `RecusaDoBanco` when the bank says no to that request, and `OutboundFailure` when it is not
 * known what the bank did.
 */
export interface Adaptador {
  criar(pedido: Pedido): Promise<Criada>;
  /** What an earlier `criar` made, if its answer was lost. */
  achar(pedido: Pedido): Promise<Criada | null>;
  /** Also succeeds if the charge can no longer be paid anyway. */
  retirar(pedido: Pedido): Promise<void>;
  /** Reads back what a notice tells of. */
  conferir(titulo: Titulo, referencia: string): Promise<Recebimento | null>;
  /** What was paid in a period. An API with no such list has its open charges read one by one. */
  listar?(inicio: Date, fim: Date): AsyncIterable<Pagina>;
  /** The same, of only the payments that were since returned. */
  listarDevolvidos?(inicio: Date, fim: Date): AsyncIterable<Pagina>;
  cadastrarWebhook?(endereco: string): Promise<void>;
  /** A call that needs the credentials and changes nothing. */
  testar(agora: Date): Promise<void>;
}

/** The bank understood the request and refused it, so sending it again is of no use. */
export class RecusaDoBanco extends Error {
  constructor(
    motivo: string,
    readonly status = 0,
  ) {
    super(motivo);
  }
}

/** For look-ups, where "there is none" is an answer. */
export function seNaoExiste(erro: unknown, status: readonly number[] = [404]): null {
  if (erro instanceof RecusaDoBanco && status.includes(erro.status)) return null;
  throw erro;
}

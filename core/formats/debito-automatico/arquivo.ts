import type { Centavos, Data } from '../../kernel/index.js';

/** Whose account, as the bank spells it. */
export interface ContaDoCliente {
  readonly cliente: string;
  readonly agencia: string;
  readonly conta: string;
}

/** Record B: the customer gave or took back their authorisation, at the bank. */
export interface Opcao extends ContaDoCliente {
  readonly data: Data;
  readonly movimento: 'inclusao' | 'exclusao';
}

/** Record E. */
export interface Pedido extends ContaDoCliente {
  readonly vencimento: Data;
  readonly valor: Centavos;
  /** The sender's own text, which the bank echoes. */
  readonly referencia: string;
  readonly movimento: 'debito' | 'cancelamento';
}

/** Record F: what became of a request. */
export interface Resultado extends Omit<Pedido, 'vencimento'> {
  /** Of the debit if there was one, or else the due date. */
  readonly data: Data;
  readonly codigo: string;
}

/** Record J: the bank has processed a remessa. */
export interface Recibo {
  readonly nsa: number;
  readonly data: Data;
  readonly registros: number;
  readonly total: Centavos;
  readonly processadaEm: Data;
}

export interface Cabecalho {
  readonly banco: string;
  readonly convenio: string;
  readonly data: Data;
  /** Each direction has its own sequence. */
  readonly nsa: number;
}

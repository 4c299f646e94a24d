import { Recusa } from '../../kernel/index.js';
import type { Rps } from '../../legislacao/index.js';

export type IdentificacaoDoRps = Omit<Rps, 'emitidoEm'>;

/** An error (`E…`) or a warning (`A…`), under the standard's code and in our own words. */
export interface Mensagem {
  readonly codigo: string;
  readonly mensagem: string;
  /** In a batch, the RPS that it is about. */
  readonly rps?: IdentificacaoDoRps | null;
}

const MAXIMO_DE_MENSAGENS = 500;

export class PedidoRecusado extends Recusa {
  readonly mensagens: readonly Mensagem[];

  constructor(mensagens: readonly Mensagem[]) {
    super('ENTRADA_INVALIDA', mensagens.slice(0, 5).map(comSeuRps).join(' '));
    this.mensagens = mensagens.slice(0, MAXIMO_DE_MENSAGENS);
  }
}

export const recusar = (codigo: string, mensagem: string): PedidoRecusado => new PedidoRecusado([{ codigo, mensagem }]);

export const comSeuRps = ({ rps, mensagem }: Mensagem): string =>
  rps ? `RPS ${rps.numero}, série ${rps.serie}: ${mensagem}` : mensagem;

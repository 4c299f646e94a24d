import type { Mensagem, Versao } from '../../formats/abrasf/index.js';
import { rowBy } from '../../platform/index.js';
import type { Canal } from './emitir-declaracoes.js';

/** A batch of RPS. All of them become notes, or none does. */
export interface LoteDeRps {
  readonly id: string;
  /** Its XML is this act's `pedido_abrasf`. */
  readonly atoId: string;
  readonly empresaId: string;
  /** The provider's own. A refused batch frees it. */
  readonly numero: bigint;
  readonly protocolo: string;
  readonly versao: Versao;
  readonly canal: Canal;
  readonly situacao: 'pendente' | 'processado' | 'recusado';
  readonly recebidoEm: Date;
  readonly processadoEm: Date | null;
  /** One for each RPS, and empty for one with no number. */
  readonly chavesDeRps: readonly string[];
  /** In the order of its RPS. */
  readonly nfseIds: readonly string[];
  /** The errors that refused it, or else its notes' warnings. */
  readonly mensagens: readonly Mensagem[];
}

export type Desfecho = Pick<LoteDeRps, 'situacao' | 'processadoEm' | 'nfseIds' | 'mensagens'>;

export const lotePorId = rowBy<LoteDeRps>('lote_de_rps');

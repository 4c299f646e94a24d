import type { Centavos, Data } from '../../kernel/index.js';
import type { Act } from '../../platform/index.js';
import { Hook } from '../../platform/index.js';

export const VER_DIVIDA_ATIVA = 'divida_ativa.ler';

/** Lei 4.320/64, art. 39: the two are kept apart. */
export type Natureza = 'tributaria' | 'nao_tributaria';

export class InscricaoEmDivida {
  id!: string;
  lancamentoId!: string;
  contribuinteId!: string;
  ano!: number;
  numero!: bigint;
  natureza!: Natureza;
  valor!: Centavos;
  inscritaEm!: Data;
  estornadaEm!: Data | null;
}

/** Runs before these CDAs are cancelled or replaced. A protest or a suit that rests on one refuses what would undermine it. */
export const cdasVaoMudar = new Hook<
  { readonly cdaIds: readonly string[]; readonly mudanca: 'cancelamento' | 'substituicao' },
  Act
>();

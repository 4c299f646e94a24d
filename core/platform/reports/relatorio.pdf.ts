import type { Readable } from 'node:stream';
import type { Dado, Timbre } from '../documents/index.js';

export interface RelatorioImpresso {
  readonly titulo: string;
  readonly filtros: readonly Dado[];
  readonly colunas: readonly { readonly rotulo: string; readonly alinhamento: 'esquerda' | 'direita' }[];
  readonly linhas: readonly (readonly string[])[];
  readonly totais: readonly string[] | null;
  readonly emitidoPor: string;
  /** Already formatted, on the town's clock. */
  readonly emitidoEm: string;
  readonly exemplo: boolean;
}

export function renderRelatorio(_timbre: Timbre, _relatorio: RelatorioImpresso): Readable {
  throw new Error('Not drawn yet');
}

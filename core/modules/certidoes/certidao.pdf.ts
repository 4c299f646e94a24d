import type { Readable } from 'node:stream';
import type { Centavos, Data } from '../../kernel/index.js';
import type { Dado, Timbre } from '../../platform/documents/index.js';

export interface PendenciaImpressa {
  readonly descricao: string;
  readonly vencimento: Data;
  readonly situacao: string;
  readonly valor: Centavos;
}

export interface CertidaoImpressa {
  readonly tipo: 'NEGATIVA' | 'POSITIVA_COM_EFEITO_DE_NEGATIVA' | 'POSITIVA';
  readonly numero: string;
  readonly codigo: string;
  readonly urlDeVerificacao: string;
  /** Already formatted, on the town's clock. */
  readonly emitidaEm: string;
  readonly validaAte: Data;
  readonly sujeito: { readonly tipo: 'contribuinte' | 'imovel'; readonly identificacao: readonly Dado[] };
  readonly finalidade: string | null;
  readonly exemplo: boolean;
  readonly pendencias: readonly PendenciaImpressa[];
}

export function renderCertidao(_timbre: Timbre, _certidao: CertidaoImpressa): Readable {
  throw new Error('Not drawn yet');
}

import { formatarReais, type Centavos } from '../../../kernel/index.js';

/** A sentence about an amount, unless there is none. */
export const seHouver = (valor: Centavos, resto: string): string[] =>
  valor > 0n ? [`${formatarReais(valor)} ${resto}.`] : [];

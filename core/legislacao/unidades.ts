import type { Decimal } from '../kernel/index.js';

/** `R$`, `R$/m²`, `%`, `m²`, `UFM`, `dias`…, or the empty text for a bare factor. */
export type Unidade = string;

export function formatarComUnidade(valor: Decimal, unidade: Unidade): string {
  if (unidade.startsWith('R$')) return `R$ ${valor.formatar(2)}${unidade.slice(2)}`;
  if (unidade.startsWith('%') || unidade === '') return `${valor.formatar()}${unidade}`;
  return `${valor.formatar()} ${unidade}`;
}

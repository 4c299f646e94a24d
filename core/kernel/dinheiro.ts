import { Decimal } from './decimal.js';

/** Money is always a whole number of centavos. */
export type Centavos = bigint;

/** Reads the API's `1234.56`; anything else, a fraction of a centavo included, gives `undefined`. */
export function lerDinheiro(texto: string): Centavos | undefined {
  return /^-?\d{1,13}(\.\d{1,2})?$/.test(texto) ? Decimal.de(texto).emCentavos() : undefined;
}

/** `1234.56`, for programs. */
export function escreverDinheiro(valor: Centavos): string {
  return Decimal.deCentavos(valor).toString(2);
}

/** `1234,56`, for CSV files that a Brazilian spreadsheet opens. */
export function dinheiroParaPlanilha(valor: Centavos): string {
  return escreverDinheiro(valor).replace('.', ',');
}

/** `1.234,56`, for people. */
export function formatarDinheiro(valor: Centavos): string {
  return Decimal.deCentavos(valor).formatar(2);
}

/** `R$ 1.234,56`, for people. */
export function formatarReais(valor: Centavos): string {
  return valor < 0n ? `-${formatarReais(-valor)}` : `R$ ${formatarDinheiro(valor)}`;
}

export function somar<T>(itens: Iterable<T>, valorDe: (item: T) => Centavos): Centavos {
  let soma = 0n;
  for (const item of itens) soma += valorDe(item);
  return soma;
}

/**
 * Splits `total` in proportion to `pesos`, by largest remainder; a tie goes to the earlier share.
 * The shares always sum to `total`, and none passes its weight while `total` does not pass their sum.
 */
export function ratear(total: Centavos, pesos: readonly Centavos[]): Centavos[] {
  const soma = somar(pesos, (peso) => peso);
  if (total < 0n || pesos.some((peso) => peso < 0n)) throw new RangeError('Cannot split negative amounts');
  if (total === soma) return [...pesos];
  if (soma === 0n) throw new RangeError('Cannot split an amount over no weight');

  const partes = pesos.map((peso) => ({ valor: (total * peso) / soma, resto: (total * peso) % soma }));
  const sobra = Number(total - somar(partes, (parte) => parte.valor));
  const porResto = partes.toSorted((a, b) => Number(b.resto - a.resto));
  for (const parte of porResto.slice(0, sobra)) parte.valor += 1n;
  return partes.map((parte) => parte.valor);
}

/** Equal instalments, with the odd centavos on the first. */
export function parcelar(total: Centavos, quantidade: number): Centavos[] {
  const parcela = total / BigInt(quantidade);
  const primeira = total - parcela * BigInt(quantidade - 1);
  return Array.from({ length: quantidade }, (_, indice) => (indice === 0 ? primeira : parcela));
}

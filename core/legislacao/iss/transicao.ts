import { anoDe, Decimal, type Data } from '../../kernel/index.js';

/** The rates of this day are those that shrink. */
export const ULTIMO_DIA_DO_ISS_INTEIRO: Data = '2028-12-31';

const FATORES: Readonly<Record<number, string>> = { 2029: '0.9', 2030: '0.8', 2031: '0.7', 2032: '0.6' };

/** What is left of the ISS's rates, limits and benefits (ADCT, arts. 128 and 129). Nothing, from 2033. */
export function fatorDeTransicao(data: Data): Decimal {
  return Decimal.de(data <= ULTIMO_DIA_DO_ISS_INTEIRO ? 1 : (FATORES[anoDe(data)] ?? 0));
}

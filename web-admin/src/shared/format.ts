import {
  Decimal,
  escreverDinheiro,
  formatarData,
  formatarInstante,
  formatarReais,
  garantido,
  lerDinheiro,
  somar,
  type Centavos,
  type Data,
} from '@core/kernel';
import { town } from './town';

// From the API's values to what people read. Money stays a string or a bigint all the way.

export { formatarCpfCnpj as cpfCnpj } from '@core/kernel';

export const centavos = (valor: string): Centavos => garantido(lerDinheiro(valor), 'an amount');

/** `R$ 1.234,56`, which never breaks across lines. */
export const money = (valor: string): string => formatarReais(centavos(valor)).replace(' ', '\u00a0');

/** A difference: `+R$ 1,50` or `-R$ 1,50`. */
export const signedMoney = (valor: string): string => (centavos(valor) > 0n ? '+' : '') + money(valor);

export const sumMoney = (valores: readonly string[]): string => escreverDinheiro(somar(valores, centavos));

/** `31/12/2026`, or `12/2026` for a month. */
export const date = (data: string): string => formatarData(data as Data);

/** `31/12/2026 23:59`, on the town's clocks. */
export const instant = (momento: string): string => formatarInstante(new Date(momento), town.fuso);

/** A count or an exact decimal: `1.234,5`. */
export const number = (valor: number | string): string => Decimal.de(String(valor)).formatar();

/** `1 imóvel`, `1.200 imóveis`. */
export const count = (quantos: number, one: string, many: string): string =>
  `${number(quantos)} ${quantos === 1 ? one : many}`;

export function fileSize(bytes: number): string {
  const [size, unit] = bytes < 1e6 ? [Math.ceil(bytes / 1e3), 'kB'] : [bytes / 1e6, 'MB'];
  return `${size.toLocaleString('pt-BR', { maximumFractionDigits: 1 })} ${unit}`;
}

export const cep = (digits: string): string => digits.replace(/^(\d{5})(\d)/, '$1-$2');

export const phone = (digits: string): string => digits.replace(/^(\d\d)(\d{4,5})(\d{4})$/, '($1) $2-$3');

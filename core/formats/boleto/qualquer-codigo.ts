import {
  digitosDoCodigo,
  formatarLinhaDigitavel,
  lerCodigoDeBarras,
  linhaDigitavel,
  type CodigoDeBarras,
} from '../febraban/index.js';
import { formatarLinhaDoBoleto, lerBoleto, linhaDoBoleto, type CodigoDoBoleto } from './codigo-do-boleto.js';

/** Arrecadação's codes start with 8, and only its typed line has 48 digits. */
export const ehBoleto = (digitos: string): boolean => !digitos.startsWith('8') && digitos.length !== 48;

/** Reads the bars or the typed line of either kind of slip. */
export function lerCodigoDePagamento(texto: string): CodigoDeBarras | CodigoDoBoleto {
  const digitos = digitosDoCodigo(texto);
  return ehBoleto(digitos) ? lerBoleto(digitos) : lerCodigoDeBarras(digitos);
}

/** The typed line of either kind of barcode, digits only. */
export const linhaDoCodigo = (codigo: string): string => (ehBoleto(codigo) ? linhaDoBoleto : linhaDigitavel)(codigo);

/** The typed line of either kind of barcode, as printed. */
export const formatarLinhaDoCodigo = (codigo: string): string =>
  (ehBoleto(codigo) ? formatarLinhaDoBoleto : formatarLinhaDigitavel)(codigo);

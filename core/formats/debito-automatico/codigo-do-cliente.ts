// What a taxpayer tells the bank. It is the random end of the record's id, so it is stored nowhere and never changes;
// and the codes are so sparse that a slip of the finger, or another town's code, names nothing.
import { modulo10 } from '../febraban/digitos.js';

const HEXADECIMAIS = 12;
const ALGARISMOS = 15;

/** Sixteen digits, the last a check digit. */
export function codigoDoCliente(id: string): string {
  const numero = String(BigInt(`0x${id.slice(-HEXADECIMAIS)}`)).padStart(ALGARISMOS, '0');
  return `${numero}${modulo10(numero)}`;
}

export const formatarCodigoDoCliente = (codigo: string): string => codigo.replace(/\d{4}(?=\d)/g, '$& ');

/** How the id ends, from a code however it was padded or punctuated. `undefined` if it is no code. */
export function fimDoIdDoCliente(texto: string): string | undefined {
  const algarismos = texto.replace(/[\s.-]/g, '');
  if (!/^0*\d{2,16}$/.test(algarismos)) return undefined;
  const numero = algarismos.slice(0, -1);
  if (String(modulo10(numero)) !== algarismos.at(-1)) return undefined;
  return BigInt(numero).toString(16).padStart(HEXADECIMAIS, '0');
}

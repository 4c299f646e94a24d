import { decodificar } from '../codificacao/index.js';
import type { Largura } from './leiaute.js';

/** A header or, in a file that lost it, the record that would come next. */
const INICIOS: readonly (readonly [Largura, RegExp])[] = [
  [240, /^\d{3}(?:00000 {8}|\d{4}1[RT]\d\d|\d{4}3\d{5}[A-Z] \d\d)/],
  [400, /^(?:0[12]RE(?:TORNO|MESSA)|[17].{393}\d{6} *[\r\n])/i],
];

/** Room for the first record in UTF-16, after some blank lines. */
const AMOSTRA = 4096;

/** The width of a CNAB file's records, even if it is damaged; `undefined` for any other file. */
export function larguraDoCnab(bytes: Buffer): Largura | undefined {
  // The sample may end in the middle of a UTF-8 character, and its byte-order mark then reads as three letters.
  const inicio = decodificar(bytes.subarray(0, AMOSTRA)).replace(/^(?:ï»¿)?\s*/, '');
  return INICIOS.find(([, padrao]) => padrao.test(inicio))?.[0];
}

import { APOSTROFO_DE_PROTECAO } from './celula.js';

const COMECA_COMO_FORMULA = /^(?:[\t\r]|\s*[=+\-@])/;
const NUMERO_NEGATIVO = /^-\d+(?:[.,]\d+)*$/;

/** Whether a spreadsheet would take this cell for a formula. The web pages' exports ask it too. */
export function exigeApostrofo(celula: string): boolean {
  if (COMECA_COMO_FORMULA.test(celula)) return !NUMERO_NEGATIVO.test(celula);
  // The reader would drop this text's own apostrophe, so it gets one to spare.
  return APOSTROFO_DE_PROTECAO.test(celula);
}

import { citar } from './celula.js';

/** UTF-8 that was read as Windows-1252 and saved so. Quotes and dashes are left out: they do follow a real `Ã`. */
const ACENTO_TROCADO = /Ã[¡¢£§©ª³´µº¼‚ƒ‡‰Š•š]|Â[ºª°²]/;

/** What to tell the user, if any of these cells shows that the file's accents were garbled. */
export function avisoDeAcentosTrocados(celulas: readonly string[], linha: number): string | undefined {
  const exemplo = celulas.find((celula) => ACENTO_TROCADO.test(celula));
  if (exemplo === undefined) return undefined;
  return `O arquivo parece ter os acentos corrompidos, como em ${citar(exemplo)}, na linha ${linha}. Os textos são lidos como estão. Exporte-o de novo do sistema de origem, sem regravá-lo em outra codificação.`;
}

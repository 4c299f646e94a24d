import { lerLinhas } from './layout.js';

const AMOSTRA = 4096;

/** How a file starts, for telling its format without decoding all of it. The last line may be cut. */
export function primeirasLinhas(bytes: Buffer, largura: number): string[] {
  let fim = AMOSTRA;
  // Half a character would make UTF-8 pass for another encoding.
  while (((bytes[fim] ?? 0) & 0xc0) === 0x80) fim += 1;
  return lerLinhas(bytes.subarray(0, fim), largura).map(({ texto }) => texto);
}

import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

export type Codificacao = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

const AMOSTRA = 512;

/** UTF-16 shows in its mark or, without one, in the zero byte beside nearly every Latin letter. */
export function detectarUtf16(inicio: Buffer): Codificacao | undefined {
  if (inicio[0] === 0xff && inicio[1] === 0xfe) return 'utf-16le';
  if (inicio[0] === 0xfe && inicio[1] === 0xff) return 'utf-16be';
  const amostra = inicio.subarray(0, AMOSTRA);
  const zeros = (lado: number) => amostra.filter((byte, posicao) => byte === 0 && posicao % 2 === lado).length;
  if (zeros(1) > amostra.length / 3 && zeros(0) === 0) return 'utf-16le';
  if (zeros(0) > amostra.length / 3 && zeros(1) === 0) return 'utf-16be';
  return undefined;
}

/** Accented Windows-1252 text is almost never valid UTF-8, so validity tells the two apart. */
export function decodificar(bytes: Buffer): string {
  return iconv.decode(bytes, detectarUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252'));
}

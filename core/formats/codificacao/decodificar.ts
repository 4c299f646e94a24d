import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

const AMOSTRA = 512;

/** UTF-16 shows in its mark or, without one, in the zero byte beside nearly every Latin letter. */
export function detectarUtf16(inicio: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (inicio[0] === 0xff && inicio[1] === 0xfe) return 'utf-16le';
  if (inicio[0] === 0xfe && inicio[1] === 0xff) return 'utf-16be';
  const amostra = inicio.subarray(0, AMOSTRA);
  const zeros = (lado: number) => amostra.filter((byte, posicao) => byte === 0 && posicao % 2 === lado).length;
  const [pares, impares] = [zeros(0), zeros(1)];
  if (Math.abs(pares - impares) <= amostra.length / 3) return undefined;
  return impares > pares ? 'utf-16le' : 'utf-16be';
}

/** Accented Windows-1252 text is almost never valid UTF-8, so validity tells the two apart. */
export function decodificarOitoBits(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString().replace(/^\ufeff/, '');
  // Some programs write UTF-8's mark whatever follows it.
  return iconv.decode(bytes, 'windows-1252').replace(/^ï»¿/gm, '');
}

/** UTF-8, UTF-16 or Windows-1252 (and so Latin-1), with or without a byte-order mark. */
export function decodificar(bytes: Buffer): string {
  const utf16 = detectarUtf16(bytes);
  return utf16 ? iconv.decode(bytes, utf16) : decodificarOitoBits(bytes);
}

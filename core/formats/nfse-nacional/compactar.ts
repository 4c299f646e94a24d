import { gunzipSync, gzipSync } from 'node:zlib';
import { Recusa } from '../../kernel/index.js';

/** A note with its thousand deductions is well under this. */
const MAIOR_DOCUMENTO = 4 * 2 ** 20;

/** As a document travels: gzip, then base64. */
export const compactar = (xml: string): string => gzipSync(xml).toString('base64');

export function descompactar(texto: string): Buffer {
  try {
    return gunzipSync(Buffer.from(texto, 'base64'), { maxOutputLength: MAIOR_DOCUMENTO });
  } catch (erro) {
    const grande = (erro as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    const causa = grande ? `passa de ${MAIOR_DOCUMENTO / 2 ** 20} MB` : 'não está em gzip e base64';
    throw new Recusa('ENTRADA_INVALIDA', `O documento ${causa}.`);
  }
}

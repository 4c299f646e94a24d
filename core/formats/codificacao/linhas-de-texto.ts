import { createReadStream } from 'node:fs';
import iconv from 'iconv-lite';
import { Recusa } from '../../kernel/index.js';
import { decodificarOitoBits, detectarUtf16 } from './decodificar.js';

const MAIOR_LINHA = 1_000_000;

/** A run of CR at the end of a chunk waits for the next one, which may begin with its LF. */
const QUEBRA = /\r{0,2}\n|\r(?!\r?$)/;

/** Each line is judged alone, so a file pasted together from UTF-8 and Windows-1252 parts keeps its accents. */
const decodificarLinha = (bytes: string) =>
  /[\x80-\xff]/.test(bytes) ? decodificarOitoBits(Buffer.from(bytes, 'latin1')) : bytes;

/** Streams a text file's lines, a batch at a time, whatever its encoding and line ends. */
export async function* linhasDeTexto(caminho: string): AsyncGenerator<string[]> {
  let utf16: ReturnType<typeof iconv.getDecoder> | undefined;
  let resto: string | undefined;
  const decodificadas = (linhas: string[]) => (utf16 ? linhas : linhas.map(decodificarLinha));

  for await (const bytes of createReadStream(caminho) as AsyncIterable<Buffer>) {
    if (resto === undefined) {
      const codificacao = detectarUtf16(bytes);
      utf16 = codificacao && iconv.getDecoder(codificacao);
    }
    const linhas = ((resto ?? '') + (utf16 ? utf16.write(bytes) : bytes.toString('latin1'))).split(QUEBRA);
    resto = linhas.pop() ?? '';
    if (resto.length > MAIOR_LINHA)
      throw new Recusa('ARQUIVO_INVALIDO', 'O arquivo tem uma linha de mais de um milhão de caracteres. Envie um CSV.');
    yield decodificadas(linhas);
  }
  if (resto) yield decodificadas([resto.replace(/\r+$/, '')]);
}

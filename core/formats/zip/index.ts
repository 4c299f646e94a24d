import { Zip, ZipDeflate } from 'fflate';

export interface EntradaDoZip {
  readonly nome: string;
  readonly conteudo: Uint8Array;
}

/** Holds one entry at a time, and asks for the next only when the last has been taken. */
export async function* escreverZip(entradas: AsyncIterable<EntradaDoZip>): AsyncGenerator<Uint8Array> {
  const prontos: Uint8Array[] = [];
  const zip = new Zip((erro, bytes) => {
    if (erro) throw erro;
    prontos.push(bytes);
  });
  for await (const { nome, conteudo } of entradas) {
    const entrada = new ZipDeflate(nome);
    zip.add(entrada);
    entrada.push(conteudo, true);
    yield Buffer.concat(prontos.splice(0));
  }
  zip.end();
  yield Buffer.concat(prontos);
}

import { StringDecoder } from 'node:string_decoder';
import { SaxesParser } from 'saxes';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { Recusa } from '../../../kernel/index.js';
import { arquivoInvalido } from '../fonte.js';

const MB = 2 ** 20;

/** Real sheets shrink some 10 to 30 times. yauzl holds each part to the size that it declares. */
const MAIOR_EXPANSAO = 200;
const SEMPRE_ACEITO = 8 * MB;
const MAIOR_PARTE = 2048 * MB;
const MAIS_PARTES = 10_000;
const MAIOR_TRECHO_SEM_MARCACAO = 2 * MB;
const MAIOR_PROFUNDIDADE = 64;

export type Atributos = Readonly<Record<string, string | undefined>>;

/** Element names come without their namespace prefix. */
export interface OuvinteDeXml {
  abrir?(elemento: string, atributos: Atributos): void;
  /** `texto` is what the element held after its last child. */
  fechar?(elemento: string, texto: string): void;
}

export const xlsxDanificado = () =>
  arquivoInvalido('O arquivo está incompleto, danificado ou não é um XLSX. Salve a planilha de novo como XLSX ou CSV.');

export const xlsxGrandeDemais = () =>
  arquivoInvalido('O XLSX fica grande demais ao ser descompactado. Salve a planilha como CSV.');

const semPrefixo = (nome: string) => nome.slice(nome.indexOf(':') + 1);

/** Feeds the listener, and bounds what the parser may pile up between tags. */
function criarLeitor(ouvinte: OuvinteDeXml): (trecho: string | null) => void {
  const parser = new SaxesParser({ xmlns: false, position: false });
  let texto = '';
  let acumulado = 0;
  let profundidade = 0;
  parser.on('text', (trecho) => (texto += trecho));
  parser.on('cdata', (trecho) => (texto += trecho));
  parser.on('opentag', ({ name, attributes }) => {
    if (++profundidade > MAIOR_PROFUNDIDADE) throw xlsxDanificado();
    texto = '';
    acumulado = 0;
    ouvinte.abrir?.(semPrefixo(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    profundidade--;
    ouvinte.fechar?.(semPrefixo(name), texto);
    texto = '';
  });
  return (trecho) => {
    acumulado += trecho?.length ?? 0;
    if (acumulado > MAIOR_TRECHO_SEM_MARCACAO) throw xlsxGrandeDemais();
    parser.write(trecho);
  };
}

async function acharParte(zip: ZipFile, nome: string): Promise<Entry> {
  if (zip.entryCount > MAIS_PARTES) throw xlsxGrandeDemais();
  for await (const parte of zip.eachEntry()) {
    if (parte.fileName.toLowerCase() !== nome.toLowerCase()) continue;
    const limite = Math.min(MAIOR_PARTE, Math.max(SEMPRE_ACEITO, parte.compressedSize * MAIOR_EXPANSAO));
    if (parte.uncompressedSize > limite) throw xlsxGrandeDemais();
    return parte;
  }
  throw xlsxDanificado();
}

/** Streams one XML part of the zip through the listener, and yields what `colher` gathers after each chunk. */
export async function* percorrerParte<T>(
  caminho: string,
  nome: string,
  ouvinte: OuvinteDeXml,
  colher: () => T,
): AsyncGenerator<T> {
  let zip: ZipFile | undefined;
  try {
    zip = await yauzl.openPromise(caminho, { autoClose: false });
    const ler = criarLeitor(ouvinte);
    const utf8 = new StringDecoder();
    for await (const bytes of await zip.openReadStreamPromise(await acharParte(zip, nome))) {
      ler(utf8.write(bytes as Buffer));
      yield colher();
    }
    ler(null);
  } catch (erro) {
    // A failure of the disk is not the file's fault.
    if (erro instanceof Recusa || (erro as NodeJS.ErrnoException).syscall) throw erro;
    throw Object.assign(xlsxDanificado(), { cause: erro });
  } finally {
    zip?.close();
  }
}

export async function lerParte(caminho: string, nome: string, ouvinte: OuvinteDeXml): Promise<void> {
  const trechos = percorrerParte(caminho, nome, ouvinte, () => undefined);
  while (!(await trechos.next()).done);
}

// Takes from a PDF only what its pages draw. Scripts, links, forms and embedded files are left behind.
import { deflateSync } from 'node:zlib';
import { PDF, PdfArray, PdfDict, PdfName, PdfNull, PdfNumber, PdfRef, PdfStream, type PdfObject } from '@libpdf/core';
import { NaoIncorporado, porEmFolha, type Caixa, type Orientacao } from './folha.js';

type Resolver = (ref: PdfRef) => PdfObject | null;

const PELA_ROTACAO: Partial<Record<number, Orientacao>> = { 90: 6, 180: 3, 270: 8 };
const FUNDURA_DA_ARVORE = 64;

/** Resources may have any name, so what acts is known by what it is and not by the key that leads to it. */
const TIPOS_ATIVOS = ['Action', 'Annot', 'Catalog', 'EmbeddedFile', 'Filespec', 'Page', 'Pages'];
const MODOS_DE_PINTAR = ['Alpha', 'Luminosity', 'Transparency'];
/** What makes a stream reach outside itself. */
const FORA_DO_DESENHO = ['A', 'AA', 'AF', 'F', 'FDecodeParms', 'FFilter', 'Metadata', 'OPI', 'PS', 'PieceInfo', 'Ref'];

function ehAtivo(dict: PdfDict, ler: Resolver): boolean {
  const [tipo = '', subtipo, modo] = ['Type', 'Subtype', 'S'].map((chave) => dict.getName(chave, ler)?.value);
  const ehAcao = modo !== undefined && !MODOS_DE_PINTAR.includes(modo) && !modo.startsWith('Device');
  return ehAcao || subtipo === 'PS' || TIPOS_ATIVOS.includes(tipo) || dict.has('EF');
}

/** Copies each object once, however many pages share it. */
function copiadorPara(destino: PDF, ler: Resolver): (objeto: PdfObject) => PdfObject {
  const copiados = new Map<PdfRef, PdfObject>();

  function preencher(copia: PdfDict, original: PdfDict): PdfDict {
    for (const [chave, valor] of original) {
      if (!(original instanceof PdfStream && FORA_DO_DESENHO.includes(chave.value))) copia.set(chave, copiar(valor));
    }
    return copia;
  }

  function copiar(objeto: PdfObject): PdfObject {
    const ref = objeto instanceof PdfRef ? objeto : undefined;
    const jaCopiado = ref && copiados.get(ref);
    if (jaCopiado) return jaCopiado;
    const valor = (ref ? ler(ref) : objeto) ?? PdfNull.instance;
    if (valor instanceof PdfArray) return new PdfArray(valor.toArray().map(copiar));
    if (!(valor instanceof PdfDict)) return valor instanceof PdfRef ? copiar(valor) : valor;
    if (ehAtivo(valor, ler)) return PdfNull.instance;
    const copia = valor instanceof PdfStream ? new PdfStream([], valor.data) : new PdfDict();
    if (!ref && !(copia instanceof PdfStream)) return preencher(copia, valor);
    // Registered before it is filled, as an object may lead back to itself.
    const novo = destino.register(copia);
    if (ref) copiados.set(ref, novo);
    preencher(copia, valor);
    return novo;
  }
  return copiar;
}

function herdado(pagina: PdfDict, chave: string, ler: Resolver): PdfObject | undefined {
  let no: PdfDict | undefined = pagina;
  for (let nivel = 0; no && !no.has(chave) && nivel < FUNDURA_DA_ARVORE; nivel++) no = no.getDict('Parent', ler);
  return no?.get(chave, ler);
}

const numeroDe = (objeto: PdfObject | undefined) => (objeto instanceof PdfNumber ? objeto.value : NaN);

/** The part of a page that a viewer shows. */
function caixaDe(pagina: PdfDict, ler: Resolver): Caixa {
  const caixas = ['MediaBox', 'CropBox']
    .map((chave) => herdado(pagina, chave, ler))
    .filter((caixa) => caixa instanceof PdfArray);
  function comumNo(eixo: number): [inicio: number, tamanho: number] {
    const lados = caixas.map((caixa) => [eixo, eixo + 2].map((canto) => numeroDe(caixa.at(canto, ler))));
    const inicio = Math.max(...lados.map((lado) => Math.min(...lado)));
    return [inicio, Math.min(...lados.map((lado) => Math.max(...lado))) - inicio];
  }
  const [[x, width], [y, height]] = [comumNo(0), comumNo(1)];
  if (!(Number.isFinite(width + height) && width >= 1 && height >= 1)) throw new Error('A page has no size');
  return { x, y, width, height };
}

function conteudoDe(pagina: PdfDict, ler: Resolver): Buffer {
  const conteudo = pagina.get('Contents', ler);
  const partes = conteudo instanceof PdfArray ? conteudo.toArray().map((_, i) => conteudo.at(i, ler)) : [conteudo];
  if (pagina.has('Contents') && !partes.every((parte) => parte instanceof PdfStream))
    throw new Error("A page's content is missing");
  return Buffer.concat(
    partes.flatMap((parte) => (parte instanceof PdfStream ? [parte.getDecodedData(), Buffer.from('\n')] : [])),
  );
}

export async function copiarPdf(destino: PDF, bytes: Uint8Array, maximoDeFolhas: number): Promise<void> {
  const origem = await PDF.load(bytes);
  if (origem.isEncrypted) throw new NaoIncorporado('O PDF é protegido por senha ou criptografia.');
  if (origem.getPageCount() === 0) throw new Error('No pages');
  if (origem.getPageCount() > maximoDeFolhas)
    throw new NaoIncorporado(`O PDF tem ${origem.getPageCount()} páginas, mais do que cabe neste arquivo.`);
  const ler: Resolver = (ref) => origem.getObject(ref);
  // Flattening would hide inherited resources behind a page's own.
  for (const { dict } of origem.getPages()) dict.set('Resources', herdado(dict, 'Resources', ler) ?? new PdfDict());
  // What was typed in a form, or stamped on a page, is part of the paper.
  origem.getForm()?.flatten();
  origem.flattenAnnotations();

  const copiar = copiadorPara(destino, ler);
  for (const { dict } of origem.getPages()) {
    const caixa = caixaDe(dict, ler);
    const { x, y, width: largura, height: altura } = caixa;
    const forma = {
      Type: PdfName.of('XObject'),
      Subtype: PdfName.of('Form'),
      Filter: PdfName.of('FlateDecode'),
      BBox: new PdfArray([x, y, x + largura, y + altura].map((valor) => PdfNumber.of(valor))),
      Resources: copiar(dict.get('Resources') ?? new PdfDict()),
    };
    const ref = destino.createStream(forma, deflateSync(conteudoDe(dict, ler)));
    const orientacao = PELA_ROTACAO[((numeroDe(herdado(dict, 'Rotate', ler)) % 360) + 360) % 360] ?? 1;
    porEmFolha(destino, { ref, caixa, largura, altura, orientacao });
  }
}

import { deflateSync } from 'node:zlib';
import { PdfName, PdfNumber, type PDF, type PdfRef } from '@libpdf/core';
import { PNG } from 'pngjs';
import { NaoIncorporado, porEmFolha, type Orientacao } from './folha.js';

/** An A4 page scanned at 600 dpi fits. */
const MAXIMO_DE_PIXELS = 36e6;
const QUADRADO = { x: 0, y: 0, width: 1, height: 1 };

const [EXIF, INICIO_DA_IMAGEM, FIM_DA_IMAGEM, ORIENTACAO] = [0xffe1, 0xffda, Buffer.from('ffd9', 'hex'), 0x0112];

const por = (pdf: PDF, ref: PdfRef, largura: number, altura: number, orientacao: Orientacao = 1) =>
  porEmFolha(pdf, { ref, caixa: QUADRADO, largura, altura, orientacao });

/** A phone stores a photo as its sensor lay, and notes in the Exif's first directory how it was held. */
function orientacaoNo(exif: Buffer): Orientacao {
  const ler = (em: number, bytes: number) => {
    if (em + bytes > exif.length) return 0;
    return exif[0] === 0x49 ? exif.readUIntLE(em, bytes) : exif.readUIntBE(em, bytes);
  };
  const diretorio = ler(4, 4);
  for (let item = 0; item < ler(diretorio, 2); item++) {
    const em = diretorio + 2 + 12 * item;
    const valor = ler(em + 8, 2);
    if (ler(em, 2) === ORIENTACAO && valor >= 1 && valor <= 8) return valor as Orientacao;
  }
  return 1;
}

export function copiarJpeg(pdf: PDF, bytes: Buffer): void {
  let [em, orientacao]: [number, Orientacao] = [2, 1];
  for (; bytes.readUInt16BE(em) !== INICIO_DA_IMAGEM; em += 2 + bytes.readUInt16BE(em + 2)) {
    if (bytes.readUInt16BE(em) === EXIF && bytes.toString('latin1', em + 4, em + 10) === 'Exif\0\0')
      orientacao = orientacaoNo(bytes.subarray(em + 10, em + 2 + bytes.readUInt16BE(em + 2)));
  }
  const fim = bytes.indexOf(FIM_DA_IMAGEM, em);
  if (fim < 0) throw new Error('The photo is cut short');
  // Some phones put a video after it.
  const { ref, width, height } = pdf.embedJpeg(bytes.subarray(0, fim + FIM_DA_IMAGEM.length));
  if (width * height === 0) throw new Error('The photo has no size');
  por(pdf, ref, width, height, orientacao);
}

export function copiarPng(pdf: PDF, bytes: Buffer): void {
  if (bytes.readUInt32BE(16) * bytes.readUInt32BE(20) > MAXIMO_DE_PIXELS)
    throw new NaoIncorporado('A imagem é grande demais.');
  // Some editors leave bytes after the end, which the decoder would refuse.
  const { width, height, data } = PNG.sync.read(bytes.subarray(0, bytes.lastIndexOf('IEND') + 8));
  const sobreOBranco = Buffer.alloc(3 * width * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const opacidade = (data[4 * pixel + 3] ?? 0) / 255;
    for (let cor = 0; cor < 3; cor++)
      sobreOBranco[3 * pixel + cor] = 255 - (255 - (data[4 * pixel + cor] ?? 0)) * opacidade;
  }
  const imagem = {
    Type: PdfName.of('XObject'),
    Subtype: PdfName.of('Image'),
    Filter: PdfName.of('FlateDecode'),
    ColorSpace: PdfName.of('DeviceRGB'),
    BitsPerComponent: PdfNumber.of(8),
    Width: PdfNumber.of(width),
    Height: PdfNumber.of(height),
  };
  por(pdf, pdf.createStream(imagem, deflateSync(sobreOBranco)), width, height);
}

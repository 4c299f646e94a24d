import { inflateSync } from 'node:zlib';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { Recusa } from '../../kernel/index.js';

/** In pixels. */
const SMALLEST_SIDE = 48;
const LARGEST_SIDE = 4000;
/** 400 dpi on the letterhead. */
const STORED_SIDE = 256;
/** Sharp in a page's header, and light enough for a phone's first page however detailed the crest. */
const ICON_SIDE = 80;

const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const JPEG_SIGNATURE = Buffer.from('ffd8ff', 'hex');

interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and opacity, a byte each. */
  readonly data: Uint8Array;
}

export const badCrest = (message: string) => new Recusa('ARQUIVO_INVALIDO', message, 'arquivoId');

const tooLarge = () => badCrest(`A imagem é grande demais. Use uma de até ${LARGEST_SIDE} pixels de lado.`);

function checkSize(width: number, height: number): void {
  if (Math.max(width, height) > LARGEST_SIDE) throw tooLarge();
  if (Math.max(width, height) < SMALLEST_SIDE)
    throw badCrest(`A imagem tem só ${width} × ${height} pixels. Use uma de pelo menos ${SMALLEST_SIDE} de lado.`);
}

function decodePng(file: Buffer): Bitmap {
  const [width, height] = [file.readUInt32BE(16), file.readUInt32BE(20)];
  checkSize(width, height);
  const pixels = [];
  for (let at = PNG_SIGNATURE.length; at + 12 <= file.length; at += file.readUInt32BE(at) + 12) {
    if (file.toString('latin1', at + 4, at + 8) === 'IDAT')
      pixels.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
    // Some editors leave bytes after the end, which the decoder would refuse.
    if (file.toString('latin1', at + 4, at + 8) === 'IEND') file = file.subarray(0, at + 12);
  }
  // The decoder takes a cut stream for a whole one, and sets no bound on what an interlaced one inflates to.
  inflateSync(Buffer.concat(pixels), { maxOutputLength: (width * 8 + 8) * (height + 8) });
  return PNG.sync.read(file);
}

function decodeJpeg(file: Buffer): Bitmap {
  const limits = { maxResolutionInMP: LARGEST_SIDE ** 2 / 1e6, maxMemoryUsageInMB: 512 };
  const bitmap = jpeg.decode(file, { useTArray: true, tolerantDecoding: false, ...limits });
  checkSize(bitmap.width, bitmap.height);
  return bitmap;
}

function decode(file: Buffer): Bitmap {
  const startsWith = (signature: Buffer) => file.subarray(0, signature.length).equals(signature);
  if (!startsWith(PNG_SIGNATURE) && !startsWith(JPEG_SIGNATURE))
    throw badCrest('O arquivo não é uma imagem PNG nem JPEG. Salve o brasão em um desses formatos.');
  try {
    return startsWith(PNG_SIGNATURE) ? decodePng(file) : decodeJpeg(file);
  } catch (error) {
    if (error instanceof Recusa) throw error;
    if (String(error).includes('maxResolutionInMP')) throw tooLarge();
    throw badCrest('A imagem está danificada ou incompleta. Abra-a em um editor, salve-a de novo e reenvie.');
  }
}

/** Each pixel is the mean of those it covers, weighted by opacity so that edges take no colour from what is unseen. */
function shrink(source: Bitmap, longest: number): PNG {
  const scale = Math.min(1, longest / Math.max(source.width, source.height));
  const [width = 1, height = 1] = [source.width, source.height].map((side) => Math.ceil(side * scale));
  const image = new PNG({ width, height });
  const edge = (index: number, from: number, to: number) => Math.floor((index * from) / to);
  const byte = (at: number) => source.data[at] ?? 0;

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let [red, green, blue, opacity, count] = [0, 0, 0, 0, 0];
      for (let row = edge(y, source.height, height); row < edge(y + 1, source.height, height); row++) {
        for (let column = edge(x, source.width, width); column < edge(x + 1, source.width, width); column++) {
          const at = (row * source.width + column) * 4;
          const weight = byte(at + 3);
          red += byte(at) * weight;
          green += byte(at + 1) * weight;
          blue += byte(at + 2) * weight;
          opacity += weight;
          count++;
        }
      }
      const colour = [red, green, blue].map((sum) => (opacity ? sum / opacity : 255));
      image.data.set([...colour, opacity / count].map(Math.round), (y * width + x) * 4);
    }
  }
  return image;
}

/** Reads every pixel of a PNG or JPEG and writes a small, plain PNG: nothing else of the file reaches a page or a PDF. */
export const crestImageFrom = (file: Buffer): Buffer => PNG.sync.write(shrink(decode(file), STORED_SIDE));

export const crestIconFrom = (stored: Buffer): Buffer => PNG.sync.write(shrink(PNG.sync.read(stored), ICON_SIDE));

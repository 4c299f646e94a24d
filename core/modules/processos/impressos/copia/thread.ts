// The thread in which files that anybody sent are parsed.
import { readFile } from 'node:fs/promises';
import { parentPort } from 'node:worker_threads';
import { PDF } from '@libpdf/core';
import type { Copia, PedidoDeCopia } from './copiadora.js';
import { copiarJpeg, copiarPng } from './de-foto.js';
import { copiarPdf } from './de-pdf.js';
import { NaoIncorporado } from './folha.js';

const COPIAS = { 'application/pdf': copiarPdf, 'image/jpeg': copiarJpeg, 'image/png': copiarPng };
export type TipoCopiavel = keyof typeof COPIAS;

async function copiar({ caminho, tipo, maximoDeFolhas }: PedidoDeCopia): Promise<Copia | string> {
  const bytes = await readFile(caminho);
  try {
    const pdf = PDF.create();
    await COPIAS[tipo](pdf, bytes, maximoDeFolhas);
    return { pdf: await pdf.save(), folhas: pdf.getPageCount() };
  } catch (erro) {
    return erro instanceof NaoIncorporado ? erro.message : 'O arquivo está danificado ou incompleto.';
  }
}

// A file that cannot be read from disk is the installation's fault, and ends the thread with its error.
parentPort?.on(
  'message',
  (pedido: PedidoDeCopia) => void copiar(pedido).then((copia) => parentPort?.postMessage(copia)),
);
parentPort?.postMessage('ready');

import { execFile } from 'node:child_process';
import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { programPath } from './programs.js';

const run = async (name, args) => promisify(execFile)(await programPath(name), args, { maxBuffer: 1 << 26 });

/** Poppler mends a broken file and only says so on stderr. */
async function poppler(name, args) {
  const { stdout, stderr } = await run(name, args);
  if (/Syntax (Error|Warning)/.test(stderr)) throw new Error(stderr);
  return stdout;
}

async function onDisk(pdf, use) {
  const folder = await mkdtemp(join(tmpdir(), 'erario-pdf-'));
  try {
    await writeFile(join(folder, 'document.pdf'), pdf);
    return await use(join(folder, 'document.pdf'), folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** The text of each page of a PDF (a buffer or a stream), in drawing order, with single spaces for all white space. */
export async function pdfPages(pdf): Promise<string[]> {
  const text = await onDisk(pdf, (file) => poppler('pdftotext', ['-raw', '-enc', 'UTF-8', file, '-']));
  return text
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' ').trim());
}

/** Each word with its box, in points from the top left corner of its page. */
export async function pdfWords(pdf) {
  const html = await onDisk(pdf, (file) => poppler('pdftotext', ['-bbox', '-enc', 'UTF-8', file, '-']));
  const word = /xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</g;
  return html.split('<page ').flatMap((words, page) =>
    Array.from(words.matchAll(word), ([, left, top, right, bottom, text]) => ({
      text,
      page,
      left: +left,
      top: +top,
      right: +right,
      bottom: +bottom,
    })),
  );
}

/** What a scanner reads from the printed pages: every barcode and QR code, sorted. */
export function scanPdf(pdf, dpi = 200): Promise<string[]> {
  return onDisk(pdf, async (file, folder) => {
    await poppler('pdftoppm', ['-r', String(dpi), '-gray', file, join(folder, 'page')]);
    const pages = (await readdir(folder)).filter((name) => name.endsWith('.pgm')).map((name) => join(folder, name));
    const { stdout } = await run('zbarimg', ['--quiet', '--raw', ...pages]).catch((error) => {
      const SOME_PAGE_HAS_NO_CODE = 4;
      if (error.code !== SOME_PAGE_HAS_NO_CODE) throw error;
      return error;
    });
    return stdout.split('\n').filter(Boolean).sort();
  });
}

/** What a scanner reads from a PNG, such as a screenshot. */
export function scanImage(png): Promise<string[]> {
  return onDisk(png, async (_file, folder) => {
    await writeFile(join(folder, 'image.png'), png);
    return (await run('zbarimg', ['--quiet', '--raw', join(folder, 'image.png')])).stdout.split('\n').filter(Boolean);
  });
}

/** What Poppler says of a PDF's signatures. It checks the bytes, and asks nobody about the certificates. */
export function pdfSignatures(pdf): Promise<string> {
  return onDisk(pdf, async (file) => {
    const { stdout } = await run('pdfsig', ['-nocert', '-no-ocsp', file]).catch((error) => {
      // It exits non-zero with a verdict too, but one that did not run has nothing to say.
      if (!error.stdout) throw error;
      return error;
    });
    return stdout;
  });
}

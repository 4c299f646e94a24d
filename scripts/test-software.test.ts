import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import PDFDocument from 'pdfkit';
import QRCode from 'qrcode';
import { programPath, startRedis } from '../test/programs.js';

test('Redis answers until it is stopped', async () => {
  const { url, stop } = await startRedis();
  const client = new Redis(url);
  expect(await client.ping()).toBe('PONG');
  await client.quit();
  await stop();
  await expect(once(connect(new URL(url).port, '127.0.0.1'), 'connect')).rejects.toThrow('ECONNREFUSED');
});

test('Poppler and ZBar, wherever they came from, read back the text and the QR code of a PDF', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'erario-programs-'));
  const run = async (name, ...args) => execFileSync(await programPath(name), args, { cwd, stdio: 'pipe' }).toString();
  try {
    const pdf = new PDFDocument();
    const written = once(pdf.pipe(createWriteStream(join(cwd, 'guia.pdf'))), 'close');
    pdf
      .text('Cota única')
      .image(await QRCode.toDataURL('123456'))
      .end();
    await written;

    expect(await run('pdftotext', 'guia.pdf', '-')).toContain('Cota única');
    await run('pdftoppm', '-png', '-singlefile', 'guia.pdf', 'guia');
    expect(await run('zbarimg', '--quiet', '--raw', 'guia.png')).toBe('123456\n');
  } finally {
    rmSync(cwd, { recursive: true });
  }
});

import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pdfPages } from '../../../test/pdf.js';
import { until } from '../../../test/wait.js';
import { html } from '../html.js';
import { createLogger } from '../logger.js';
import { Printer } from './printer.js';

const log = createLogger('silent');
const options = {};
const printer = new Printer(log, options);
afterAll(() => printer.close());

const sheets = (body) => ({
  body,
  header: html`<i></i>`,
  footer: html`<i></i>`,
  marginsMm: { top: 9, right: 9, bottom: 9, left: 9 },
});
const print = async (body) => pdfPages(await printer.print(sheets(body)));

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('no browser runs until something is printed, and one serves a whole batch', async () => {
  expect(printer.pid).toBeUndefined();
  expect(await print(html`<p>Um</p>`)).toEqual(['Um']);
  const { pid } = printer;
  expect(await Promise.all([print(html`<p>Dois</p>`), print(html`<p>Três</p>`)])).toEqual([['Dois'], ['Três']]);
  expect([printer.pid, isAlive(pid)]).toEqual([pid, true]);
});

test('a page runs no script, reads no file and calls no address', async () => {
  let connections = 0;
  const server = createServer((_request, response) => response.end('Da rede')).listen(0, '127.0.0.1');
  server.on('connection', () => connections++);
  await once(server, 'listening');
  const address = `http://127.0.0.1:${server.address().port}/`;
  const folder = await mkdtemp(join(tmpdir(), 'erario-printer-'));
  const file = join(folder, 'arquivo.txt');
  await writeFile(file, 'Do disco');
  try {
    const pages = await print(
      html`<p>Texto</p>
        <link rel="preconnect" href="${address}" />
        <link rel="stylesheet" href="${address}" />
        <img src="${address}" alt="" />
        <iframe src="${address}"></iframe>
        <iframe src="file://${file}"></iframe>
        <object data="file://${file}"></object>
        <script>
          document.write('Do script');
        </script>`,
    );
    expect([pages, connections]).toEqual([['Texto'], 0]);
    // The server would have answered.
    expect([await (await fetch(address)).text(), connections]).toEqual(['Da rede', 1]);
  } finally {
    server.close().closeAllConnections();
    await rm(folder, { recursive: true });
  }
});

test('a browser that stops answering is killed at the deadline, and the next document gets another', async () => {
  await print(html`<p>Antes</p>`);
  const { pid } = printer;
  process.kill(pid, 'SIGSTOP');
  options.deadlineMs = 200;
  await expect(print(html`<p>Nunca</p>`)).rejects.toMatchObject({ codigo: 'LIMITE_EXCEDIDO' });
  await until(() => !isAlive(pid));
  delete options.deadlineMs;
  expect(await print(html`<p>Depois</p>`)).toEqual(['Depois']);
});

test('an idle browser closes', async () => {
  await print(html`<p>Um</p>`);
  const { pid } = printer;
  options.idleMs = 1;
  await print(html`<p>Dois</p>`);
  await until(() => !isAlive(pid));
  expect(printer.pid).toBeUndefined();
});

test('a Chromium that is not there is a refusal that says what to check', async () => {
  const without = new Printer(log, { env: { CHROMIUM_PATH: join(tmpdir(), 'erario-sem-chromium') } });
  await expect(without.print(sheets(html``))).rejects.toMatchObject({
    codigo: 'CONFIGURACAO_INVALIDA',
    message: expect.stringContaining('CHROMIUM_PATH'),
  });
});

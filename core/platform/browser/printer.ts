import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'puppeteer-core';
import { Recusa } from '../../kernel/index.js';
import { html, type Html } from '../html.js';
import type { Logger } from '../logger.js';
import { chromiumOptions } from './chromium.js';

export interface Sheets {
  readonly body: Html;
  /** On every page. Chromium fills in the elements of class `pageNumber` and `totalPages`. */
  readonly header: Html;
  readonly footer: Html;
  readonly marginsMm: Readonly<Record<'top' | 'right' | 'bottom' | 'left', number>>;
}

interface PrinterOptions {
  readonly deadlineMs?: number;
  readonly idleMs?: number;
  readonly env?: NodeJS.ProcessEnv;
}

interface Running {
  readonly browser: Browser;
  readonly page: Page;
}

const CLOSE_MS = 5000;
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

/** The browser is told none of the installation's secrets. */
const INHERITED_VARIABLES = /^(PATH|HOME|TMPDIR|LANG|LD_LIBRARY_PATH|FONTCONFIG_\w+|XDG_\w+)$/;

async function launch(log: Logger, env: NodeJS.ProcessEnv): Promise<Browser> {
  const { executablePath = '', args = [] } = await chromiumOptions((status) => log.info(status), env);
  const { default: puppeteer } = await import('puppeteer-core');
  try {
    return await puppeteer.launch({
      executablePath,
      // Letters keep their printed widths, and no name resolves.
      args: [...args, '--font-render-hinting=none', '--host-resolver-rules=MAP * ~NOTFOUND', '--no-proxy-server'],
      env: Object.fromEntries(Object.entries(env).filter(([name]) => INHERITED_VARIABLES.test(name))),
      // No debugging port is opened, and the browser ends if this process is killed.
      pipe: true,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  } catch (error) {
    log.warn({ err: error, executablePath }, 'Chromium did not start');
    throw new Recusa(
      'CONFIGURACAO_INVALIDA',
      'O Chromium, que desenha este documento, não iniciou; a causa consta do log. Quem opera o Erário deve conferir ' +
        'CHROMIUM_PATH e, em um contêiner que não permita o sandbox do Chromium, definir CHROMIUM_SANDBOX=off.',
    );
  }
}

async function inertPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage();
  await page.setJavaScriptEnabled(false);
  await page.setRequestInterception(true);
  page.on('request', (request) => void request.abort().catch(() => undefined));
  return page;
}

async function printOn(page: Page, { body, header, footer, marginsMm }: Sheets): Promise<Buffer> {
  const content = html`<!doctype html>
    <html lang="pt-BR">
      <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
      ${body}
    </html>`;
  await page.setContent(content.markup, { timeout: 0 });
  const pdf = await page.pdf({
    format: 'A4',
    margin: Object.fromEntries(Object.entries(marginsMm).map(([side, mm]) => [side, `${mm}mm`])),
    displayHeaderFooter: true,
    headerTemplate: header.markup,
    footerTemplate: footer.markup,
    printBackground: true,
    tagged: false,
    waitForFonts: false,
    timeout: 0,
  });
  return Buffer.from(pdf);
}

/**
 * Turns HTML into an A4 PDF, one at a time, with scripts and the network off. Chromium starts for the first, serves those
 * that follow, and closes when none has come for a while.
 */
export class Printer {
  private running?: Running;
  private queue: Promise<unknown> = Promise.resolve();
  private idle?: NodeJS.Timeout;

  constructor(
    private readonly log: Logger,
    private readonly options: PrinterOptions = {},
  ) {}

  /** The browser's process, while there is one. */
  get pid(): number | undefined {
    return this.running?.browser.process()?.pid;
  }

  print(sheets: Sheets): Promise<Buffer> {
    return this.inTurn(async () => {
      const { deadlineMs = 60_000, idleMs = 30_000 } = this.options;
      const { page } = await this.start();
      const done = new AbortController();
      const late = sleep(deadlineMs, undefined, { signal: done.signal }).then(() => {
        throw new Recusa('LIMITE_EXCEDIDO', `O documento não ficou pronto em ${deadlineMs / 1000} segundos.`);
      });
      try {
        const pdf = await Promise.race([printOn(page, sheets), late]);
        this.idle = setTimeout(() => void this.close(), idleMs).unref();
        return pdf;
      } catch (error) {
        await this.stop(0);
        throw error;
      } finally {
        done.abort();
      }
    });
  }

  /** After what is already waiting. */
  close(): Promise<void> {
    return this.inTurn(() => this.stop(CLOSE_MS));
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(() => {
      clearTimeout(this.idle);
      return work();
    });
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async start(): Promise<Running> {
    if (this.running?.browser.connected) return this.running;
    await this.stop(0);
    const browser = await launch(this.log, this.options.env ?? process.env);
    const page = await inertPage(browser).catch(async (error: unknown) => {
      await shutDown(browser, 0);
      throw error;
    });
    return (this.running = { browser, page });
  }

  private async stop(patienceMs: number): Promise<void> {
    const browser = this.running?.browser;
    this.running = undefined;
    if (browser) await shutDown(browser, patienceMs);
  }
}

/** Asks the browser to close, and kills it if it takes longer than this. Its profile is removed either way. */
async function shutDown(browser: Browser, patienceMs: number): Promise<void> {
  const pid = browser.process()?.pid;
  const kill = setTimeout(() => {
    try {
      // It leads a process group, which holds its renderers too.
      if (pid) process.kill(-pid, 'SIGKILL');
    } catch {
      // It has just ended by itself.
    }
  }, patienceMs);
  await browser.close().catch(() => undefined);
  clearTimeout(kill);
}

import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer, { type Browser } from 'puppeteer-core';
import type { CarneImpresso } from '../core/modules/guias/pdf/index.js';
import type { Timbre } from '../core/platform/documents/index.js';
import { carnesAsHtml } from './chromium-slip.html.js';

/** Chromium's rate is level from 10 to 100 carnês a call; below that, its fixed cost shows. */
export const CARNES_PER_BATCH = 50;

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function chromiumPath(): string {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
  const path = process.env.CHROMIUM_PATH ?? onPath.find(isExecutable);
  if (!path) throw new Error('This benchmark needs Chromium: put chromium on PATH or set CHROMIUM_PATH.');
  return path;
}

/** The yardstick for carnês. Starting and closing it are not part of what is timed. */
export interface ChromiumPrinter {
  readonly browser: Browser;
  /** Prints the carnês to one file, in one call to Chromium. Give it `CARNES_PER_BATCH` at a time. */
  print(timbre: Timbre, carnes: readonly CarneImpresso[], outFile: string): Promise<void>;
  close(): Promise<void>;
}

export async function launchChromium(): Promise<ChromiumPrinter> {
  const browser = await puppeteer.launch({
    executablePath: chromiumPath(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  });
  const page = await browser.newPage();
  // Laid out once, for paper, rather than for the screen and then again.
  await page.emulateMediaType('print');
  return {
    browser,
    async print(timbre, carnes, outFile) {
      await page.setContent(carnesAsHtml(timbre, carnes), { timeout: 0 });
      // The product's PDF is not tagged, so Chromium is spared that work too.
      await page.pdf({ path: outFile, preferCSSPageSize: true, printBackground: true, tagged: false, timeout: 0 });
    },
    close: () => browser.close(),
  };
}

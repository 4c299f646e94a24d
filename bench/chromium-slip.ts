import puppeteer, { type Browser } from 'puppeteer-core';
import type { CarneImpresso } from '../core/modules/guias/pdf/index.js';
import type { Timbre } from '../core/platform/documents/index.js';
import { chromiumOptions } from '../core/platform/browser/chromium.js';
import { carnesAsHtml } from './chromium-slip.html.js';

/** Chromium's rate is level from 10 to 100 carnês a call; below that, its fixed cost shows. */
export const CARNES_PER_BATCH = 50;

/** The yardstick for carnês. Starting and closing it are not part of what is timed. */
export interface ChromiumPrinter {
  readonly browser: Browser;
  /** Prints the carnês to one file, in one call to Chromium. Give it `CARNES_PER_BATCH` at a time. */
  print(timbre: Timbre, carnes: readonly CarneImpresso[], outFile: string): Promise<void>;
  close(): Promise<void>;
}

export async function launchChromium(): Promise<ChromiumPrinter> {
  const browser = await puppeteer.launch(await chromiumOptions(console.error));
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

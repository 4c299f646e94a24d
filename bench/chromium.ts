import { join } from 'node:path';
import type { LaunchOptions } from 'puppeteer-core';
import { findSoftware } from '../core/platform/embedded/index.js';
import type { Software } from '../core/platform/embedded/programs/software.js';
import { run, type OnStatus } from '../core/platform/embedded/run.js';

const CHROMIUM: Software = {
  title: 'Chromium',
  id: 'chromium',
  executables: ['chromium'],
  works: (folder) => run(join(folder, 'chromium'), ['--version']).then(() => true),
  debian: {
    packages: () => ['chromium', 'chromium-common', 'fonts-dejavu-core'],
    // The one in bin/ is a script that knows only the installed paths.
    folder: 'lib/chromium',
    environment: (root) => ({ FONTCONFIG_PATH: join(root, 'etc/fonts'), XDG_DATA_HOME: join(root, 'usr/share') }),
  },
  advice: 'Instale-o (Debian: "sudo apt-get install chromium"), ou aponte CHROMIUM_PATH para um Chrome ou Chromium.',
};

/** For the browser tests and the yardstick of the carnês. The product itself needs no browser. */
export async function chromiumOptions(onStatus?: OnStatus): Promise<LaunchOptions> {
  return {
    executablePath: process.env.CHROMIUM_PATH ?? join(await findSoftware(CHROMIUM, onStatus), 'chromium'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      // Each window would otherwise start a renderer for an address bar that nobody sees.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  };
}

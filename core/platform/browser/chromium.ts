import { join } from 'node:path';
import type { LaunchOptions } from 'puppeteer-core';
import { findSoftware } from '../embedded/index.js';
import type { Software } from '../embedded/programs/software.js';
import { run, type OnStatus } from '../embedded/run.js';

const CHROMIUM: Software = {
  title: 'Chromium',
  id: 'chromium',
  executables: ['chromium'],
  works: (folder) => run(join(folder, 'chromium'), ['--version']).then(() => true),
  debian: {
    packages: () => ['chromium', 'chromium-common', 'fonts-liberation', 'fonts-dejavu-core'],
    // The one in bin/ is a script that knows only the installed paths.
    folder: 'lib/chromium',
    environment: (root) => ({ FONTCONFIG_PATH: join(root, 'etc/fonts'), XDG_DATA_HOME: join(root, 'usr/share') }),
  },
  advice:
    'Instale-o (Debian: "sudo apt-get install chromium fonts-liberation"), ou aponte CHROMIUM_PATH para um Chrome ou Chromium.',
};

/** Finds or obtains Chromium, or says how to install it. */
export async function chromiumOptions(onStatus?: OnStatus, env = process.env): Promise<LaunchOptions> {
  // As root, Chromium does not start with its sandbox on.
  const sandbox = process.getuid?.() !== 0 && env.CHROMIUM_SANDBOX !== 'off';
  return {
    executablePath: env.CHROMIUM_PATH || join(await findSoftware(CHROMIUM, onStatus), 'chromium'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      // Each window would otherwise start a renderer for an address bar that nobody sees.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess',
      ...(sandbox ? [] : ['--no-sandbox']),
    ],
  };
}

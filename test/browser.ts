import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../core/platform/browser/chromium.js';
import { Tab } from './tab.js';

const COOKIES = { admin: 'erario_sessao', portal: 'erario_portal' };
const PHONE = { width: 390, height: 844, isMobile: true, hasTouch: true };
const DESK = { width: 1366, height: 768 };

/**
 * One Chromium for a test file. A test fails if a page throws, breaks the Content-Security-Policy, opens an alert or asks
 * another host for anything.
 */
export function useBrowser() {
  let chromium;
  const contexts = [];
  const faults = [];

  function watch(page, hosts) {
    page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
    page.on('dialog', (dialog) => faults.push(`Dialog: ${dialog.message()}`) && dialog.dismiss());
    page.on('console', (message) => {
      // A refusal by the server is the page's to explain, and tests look at what it says.
      if (message.type() === 'error' && !/^(Failed to load resource|WebSocket connection)/.test(message.text()))
        faults.push(message.text());
    });
    page.on('request', (request) => {
      const { protocol, host } = new URL(request.url());
      if (protocol.startsWith('http') && !hosts.includes(host)) faults.push(`Another host: ${request.url()}`);
    });
  }

  beforeAll(async () => {
    chromium = await puppeteer.launch(await chromiumOptions());
  });

  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });

  afterAll(() => chromium?.close());

  return {
    /**
     * Opens `path`, under the town's address, in a browser profile of its own. `as` is a client whose login it starts
     * with. The portal opens on a phone's screen and the back office on a small desktop's, unless `phone` says otherwise.
     * `hosts` are the others that the test itself serves and sends the browser to.
     */
    async open(town, path, { as, phone = !path.startsWith('admin'), hosts = [] } = {}) {
      const context = await chromium.createBrowserContext();
      contexts.push(context);
      const { host, hostname, pathname } = new URL(town.address);
      const name = COOKIES[path.startsWith('admin') ? 'admin' : 'portal'];
      if (as)
        await context.setCookie({ name, value: as.token, domain: hostname, path: `${pathname}/`, httpOnly: true });
      const page = await context.newPage();
      watch(page, [host, ...hosts]);
      await page.setViewport(phone ? PHONE : DESK);
      await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
      const tab = new Tab(page, town.address);
      await tab.go(path);
      return tab;
    },
  };
}

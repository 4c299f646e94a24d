import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { until } from './wait.js';

const PATIENCE_MS = 45_000;
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

const FIELDS = 'input:not([type=hidden], [aria-hidden]), textarea, select, [role=textbox]';
const CONTROLS = `a[href], button, summary, [role=option], [role=tab], [role=menuitem], [type=checkbox], [type=radio]`;

/** Runs in the page: the visible element of that name, in the topmost dialog if one is open, and in the row if given. */
function locate(selector, name, row) {
  const tidy = (text) => (text ?? '').replace(/\s+/g, ' ').replace(/ ?\*$/, '').trim();
  const nameOf = (element) => tidy(element.ariaLabel ?? element.labels?.[0]?.textContent ?? element.textContent);
  const dialog = [...document.querySelectorAll('[role=dialog][aria-modal=true]')].at(-1);
  const found = [...document.querySelectorAll(selector)]
    .filter((element) => element.checkVisibility() && !element.disabled && element.ariaBusy !== 'true')
    .filter((element) => !dialog || dialog.contains(element) || element.matches('[role=option], [role=menuitem]'))
    .filter((element) => !row || tidy(element.closest('tr, li, fieldset, section')?.textContent).includes(row))
    // The screen's own button wins over a menu entry of the same name.
    .sort((a, b) => Number(Boolean(a.closest('nav'))) - Number(Boolean(b.closest('nav'))));
  // A menu's items come a moment after its button says that it is open, and a longer name behind it must not stand in.
  const inMenu = !dialog && document.querySelector('[aria-haspopup=menu][aria-expanded=true]');
  const begins = (one) => nameOf(one).startsWith(name) && (!inMenu || one.matches('[role=menuitem]'));
  return found.find((one) => nameOf(one) === name) ?? found.find(begins) ?? null;
}

/** Runs in the page: swallows a click that misses `target`, as when the page shifts while the mouse is on its way. */
function guardClick(target) {
  const guard = Object.assign(new AbortController(), { hit: false });
  const check = (event) => {
    if (guard.hit) return;
    const labels = [...(target.labels ?? [])];
    if ([target, ...labels].some((one) => one.contains(event.target))) return void (guard.hit = event.type === 'click');
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'])
    addEventListener(type, check, { capture: true, signal: guard.signal });
  return guard;
}

/** Gives whether the click landed. */
async function clickOn(target) {
  await target.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const guard = await target.evaluateHandle(guardClick);
  await target.click().catch(() => undefined);
  // A click that leaves the page takes the guard with it.
  return guard.evaluate((one) => (one.abort(), one.hit)).catch(() => true);
}

/** A page, driven as its user would: by the words on it. `page` is Puppeteer's, for anything else. */
export class Tab {
  constructor(page, address) {
    this.page = page;
    this.address = address;
  }

  go(path) {
    return this.page.goto(`${this.address}/${path}`, { timeout: PATIENCE_MS });
  }

  async text(selector = 'body') {
    const texts = await this.page.$$eval(selector, (elements) => elements.map((element) => element.innerText));
    return texts.join(' ').replace(/\s+/g, ' ');
  }

  /** Waits for an answer through navigations, and on giving up says what the page showed. */
  async wait(what, ask) {
    try {
      return await until(() => ask().catch(() => undefined), PATIENCE_MS);
    } catch {
      await this.photograph('FAILED');
      throw new Error(`Gave up waiting for ${what}. The page says: ${await this.text()}`);
    }
  }

  async see(...texts) {
    for (const text of texts) await this.wait(`"${text}"`, async () => (await this.text()).includes(text));
  }

  async seeNo(text) {
    await this.settle();
    await this.wait(`"${text}" to go`, async () => !(await this.text()).includes(text));
  }

  /** Waits until a screen is there and nothing on it is loading. */
  settle() {
    const isQuiet = () => document.querySelector('h1') && !document.querySelector('[aria-busy=true]');
    return this.wait('the page to settle', () => this.page.evaluate(isQuiet).then(Boolean));
  }

  find(selector, name, row) {
    return this.wait(`"${name}"`, async () =>
      (await this.page.evaluateHandle(locate, selector, name, row)).asElement(),
    );
  }

  /** A link, button, tab, option or box, by its name or the start of it. `row` is some text of its row or section. */
  async click(name, { row } = {}) {
    await this.wait(`a click on "${name}"`, async () => {
      const found = await this.page.evaluateHandle(locate, CONTROLS, name, row);
      return clickOn(await found.evaluateHandle((element) => (element.offsetWidth ? element : element.labels[0])));
    });
  }

  /** Types over what each field holds: `fill({ Usuário: 'ana', Senha: '…' })`. */
  async fill(values, { row } = {}) {
    for (const [label, text] of Object.entries(values)) {
      const field = await this.find(FIELDS, label, row);
      await field.evaluate((element) => (element.focus(), element.select()));
      await this.press('Backspace');
      await this.page.keyboard.type(text);
    }
  }

  async value(label) {
    return (await this.find(FIELDS, label)).evaluate((element) => element.value);
  }

  async choose(label, option, { row } = {}) {
    const field = await this.find(FIELDS, label, row);
    const native = await field.evaluate(
      (element, text) => [...(element.options ?? [])].find((one) => one.text.startsWith(text))?.value,
      option,
    );
    if (native !== undefined) return void (await field.select(native));
    await field.click();
    await (await this.find('[role=option]', option)).click();
  }

  async attach(label, name, content) {
    const give = (input, fileName, base64) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], fileName));
      input.files = transfer.files;
      input.dispatchEvent(new Event('change', { bubbles: true }));
    };
    await (await this.find('input[type=file]', label)).evaluate(give, name, Buffer.from(content).toString('base64'));
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Presses Tab until the control of that name has the focus, which fails if the keyboard cannot reach it. */
  async tabTo(name, { row } = {}) {
    const target = await this.find(`${CONTROLS}, ${FIELDS}`, name, row);
    for (let presses = 0; presses < 200; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await this.press('Tab');
    }
    throw new Error(`The keyboard does not reach "${name}"`);
  }

  /** The bytes behind a link, fetched with the page's own login. */
  async download(name, { row } = {}) {
    const bytes = await (
      await this.find('a[href]', name, row)
    ).evaluate(async ({ href }) => {
      const response = await fetch(href);
      if (!response.ok) throw new Error(`${response.status}: ${await response.text()}`);
      return [...new Uint8Array(await response.arrayBuffer())];
    });
    return Buffer.from(bytes);
  }

  /** The text of the file that a button makes on the page, such as a table's export. */
  async saved(name) {
    await this.page.evaluate(() => {
      const create = URL.createObjectURL;
      window.savedFile = undefined;
      URL.createObjectURL = (blob) => create((window.savedFile = blob));
    });
    await this.click(name);
    return this.wait('a file', () => this.page.evaluate(() => window.savedFile?.text()));
  }

  /** With SCREENSHOTS set to a folder, leaves an image of the page there. */
  async photograph(name) {
    const folder = process.env.SCREENSHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    const fullPage = !(await this.page.$('[aria-modal=true]'));
    if (fullPage) await this.page.evaluate(() => scrollTo(0, 0));
    await this.page.screenshot({ path: join(folder, `${name}.png`), fullPage });
  }

  /** Photographs the screen, and fails if it scrolls sideways or axe finds something serious. */
  async check(name, { settled = true } = {}) {
    if (settled) await this.settle();
    await this.page.evaluate(() => document.fonts.ready);
    await this.wait('animations to end', () =>
      this.page.evaluate(() => document.getAnimations().every((one) => !(one instanceof CSSTransition))),
    );
    await this.photograph(name);
    if (!(await this.page.evaluate(() => 'axe' in window))) await this.page.evaluate(AXE);
    const found = await this.page.evaluate(async (width) => {
      const { violations } = await window.axe.run({ resultTypes: ['violations'], preload: false });
      const serious = violations
        .filter(({ impact }) => ['serious', 'critical'].includes(impact))
        .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
      return document.documentElement.scrollWidth > width ? [...serious, 'The page scrolls sideways'] : serious;
    }, this.page.viewport().width);
    expect({ [name]: found }).toEqual({ [name]: [] });
  }
}

import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { timbre } from '../../../test/impressos.js';
import { pdfPages, scanPdf } from '../../../test/pdf.js';
import { printable, PRINTABLE_CHARACTERS } from './characters.js';
import { A4, BARCODE, Canvas, drawBarcode, gap, interleaved2of5, letterhead, paginate, renderPdf } from './index.js';
import { fit, widthOf, wrap } from './typography.js';

const render = (pages) => renderPdf({ title: 'Teste', author: 'Teste', paper: A4 }, pages);
const font = { size: 9 };
const pageWith = (text) => new Canvas().text(text, 10, 20, font, 190);

describe('text', () => {
  test.each([
    ['Conceição, 1º andar, 12 m² – “Águas” €', 'Conceição, 1º andar, 12 m² – “Águas” €'],
    ['Conceição'.normalize('NFD'), 'Conceição'],
    ['Łukasz Nguyễn Dvořák Kĩsêdjê', 'Lukasz Nguyen Dvorák Kisêdjê'],
    ['Loja 王 😀', 'Loja ? ?'],
    ['Rua\tA\u0000B\u200b\u00ad\ufeffC', 'Rua A BC'],
    ['a) Tj ET (b \\', 'a) Tj ET (b \\'],
  ])('%j is printed as %j', async (text, printed) => {
    expect(await pdfPages(render([pageWith(text)]))).toEqual([printed]);
  });

  test('whatever is typed ends as characters that the fonts have', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => {
        expect(PRINTABLE_CHARACTERS).toEqual(expect.arrayContaining([...printable(text)]));
      }),
    );
  });

  test('wrapped text stays in its box and loses nothing', () => {
    fc.assert(
      fc.property(fc.string({ maxLength: 300, size: 'max' }), fc.integer({ min: 5, max: 100 }), (text, width) => {
        const lines = wrap(text, font, width);
        for (const line of lines) expect(widthOf(line, font)).toBeLessThan(width + 0.001);
        expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
      }),
    );
  });

  test('an amount is not parted from its currency sign', () => {
    expect(wrap('Total de R$ 1.000,00', font, widthOf('Total de R$ 1.0', font))).toEqual(['Total de', 'R$ 1.000,00']);
  });

  test('a name too long for its box shows that it was cut, but a figure keeps every digit', () => {
    const name = fit('Maria da Conceição Araújo dos Santos', font, 20);
    expect(name.line).toMatch(/^Maria da .*…$/);
    expect(widthOf(name.line, name)).toBeLessThanOrEqual(20);
    const figure = fit('R$ 999.999.999,99', font, 10, true);
    expect(figure.line).toBe('R$ 999.999.999,99');
    expect(widthOf(figure.line, figure)).toBeCloseTo(10);
  });
});

describe('Interleaved 2 of 5', () => {
  test('44 digits take 405 narrow widths of 0.254 mm, the 103 mm that banks expect', () => {
    const narrow = interleaved2of5('8'.repeat(44))
      .flat()
      .reduce((sum, width) => sum + width);
    expect(narrow).toBe(405);
    expect(BARCODE.width / narrow).toBeCloseTo(0.254, 4);
  });

  test('a scanner reads all hundred pairs of digits', async () => {
    const pairs = Array.from({ length: 110 }, (_, pair) => String(pair % 100).padStart(2, '0'));
    const codes = pairs.join('').match(/.{44}/g);
    const page = new Canvas();
    codes.forEach((code, index) => drawBarcode(page, code, 20, 20 + 30 * index));
    expect(await scanPdf(render([page]))).toEqual(codes.toSorted());
  });

  test.each(['123', '12a4', ''])('%j cannot be drawn', (digits) => {
    expect(() => interleaved2of5(digits)).toThrow('pairs of digits');
  });
});

test('a title moves to the next page with what it heads', () => {
  const [text, title, more] = [gap(80), { ...gap(10), keepWithNext: true }, gap(20)];
  expect(paginate([text, title, more], 100)).toEqual([[text], [title, more]]);
});

describe('the stream', () => {
  test('draws no further than its reader has asked, and lets go of its source when the reader leaves', async () => {
    let [drawn, released] = [0, false];
    function* pages() {
      try {
        while (drawn < 5000) yield pageWith(`Página ${++drawn}`);
      } finally {
        released = true;
      }
    }
    const stream = render(pages());
    await once(stream, 'readable');
    for (let turn = 0; turn < 5000; turn++) await setImmediate();
    expect(drawn).toBeLessThan(500);
    await once(stream.destroy(), 'close');
    expect(released).toBe(true);
  });

  test('fails, rather than ending short, when a page cannot be made', async () => {
    function* pages() {
      yield pageWith('1');
      throw new Error('no second page');
    }
    await expect(buffer(render(pages()))).rejects.toThrow('no second page');
  });

  test('refuses a document with no pages', async () => {
    await expect(buffer(render([]))).rejects.toThrow('Não há nada para imprimir');
  });
});

describe('the coat of arms', () => {
  const pixel = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
  const threePages = (brasao) => {
    const head = letterhead({ ...timbre, brasao }, A4);
    return buffer(render([1, 2, 3].map(() => new Canvas().place(head))));
  };

  test('is stored once, however many pages show it', async () => {
    const pdf = await threePages(Buffer.from(pixel, 'base64'));
    expect(pdf.toString('latin1').match(/\/DeviceRGB/g)).toHaveLength(1);
    expect(await pdfPages(pdf)).toEqual(Array(3).fill(expect.stringContaining('MUNICÍPIO DE VILA EXEMPLO – PA')));
  });

  test('is refused when it is no image', async () => {
    await expect(threePages(Buffer.from('<svg/>'))).rejects.toThrow('Use um arquivo PNG ou JPEG');
  });
});

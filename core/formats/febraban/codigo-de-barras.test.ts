import fc from 'fast-check';
import { modulo10, modulo11 } from './digitos.js';
import { formatarLinhaDigitavel, lerCodigoDeBarras, linhaDigitavel, montarCodigoDeBarras } from './index.js';

const digitos = (quantos) => fc.stringMatching(new RegExp(`^[0-9]{${quantos}}$`));
const dados = fc.record({ valor: fc.bigInt(0n, 99_999_999_999n), emissor: digitos(4), campoLivre: digitos(25) });
const umReal = { valor: 100n, emissor: '0000', campoLivre: '0'.repeat(25) };

test('modulo 10 adds the digits of each product', () => {
  // 7×2 = 14, which counts 5; with 1×1 the sum is 6.
  expect(modulo10('17')).toBe(4);
});

test('modulo 11 gives 0 for remainders 0 and 1', () => {
  // 1×3 + 4×2 = 11; 6×2 = 12; 1×2 = 2.
  expect(['14', '6', '1'].map(modulo11)).toEqual([0, 0, 9]);
});

test("a town's code is 816, the check digit, the amount, the issuer and the free field", () => {
  // 8×2 counts 7, 1×1, 6×2 counts 3, and the amount's 1 weighs 1: 12, so the digit is 8.
  const codigo = montarCodigoDeBarras(umReal);
  expect(codigo).toBe(`816800000000100${'0'.repeat(29)}`);
  expect(formatarLinhaDigitavel(codigo)).toBe('81680000000-1 01000000000-9 00000000000-0 00000000000-0');
});

test('the bars, the typed line and the printed line all read back as what was built', () => {
  fc.assert(
    fc.property(dados, (guia) => {
      const codigoBarras = montarCodigoDeBarras(guia);
      const impressa = formatarLinhaDigitavel(codigoBarras);
      for (const texto of [
        codigoBarras,
        linhaDigitavel(codigoBarras),
        impressa,
        ` ${impressa.replaceAll('-', '\u00a0')}\n`,
      ])
        expect(lerCodigoDeBarras(texto)).toMatchObject({ ...guia, codigoBarras, segmento: '1' });
    }),
  );
});

test('any one mistyped digit of a typed line is caught', () => {
  const linha = linhaDigitavel(montarCodigoDeBarras({ ...umReal, campoLivre: '2027041012345678901234567' }));
  for (const [posicao, certo] of [...linha].entries())
    for (const errado of '0123456789'.replace(certo, ''))
      expect(() => lerCodigoDeBarras(linha.slice(0, posicao) + errado + linha.slice(posicao + 1))).toThrow(/Confira/);
});

test.each([
  ['a bank boleto', `0019${'0'.repeat(43)}`, /boleto bancário/],
  ['a missing digit', `816${'0'.repeat(40)}`, /43 dígitos/],
  ['letters', 'abc', /só tem algarismos/],
  ['an unknown kind of value', `812${'0'.repeat(41)}`, /tipo de valor inexistente/],
  ['a wrong general digit', `816700000000100${'0'.repeat(29)}`, /verificador geral/],
])('%s is refused with its cause', (_, texto, causa) => {
  expect(() => lerCodigoDeBarras(texto)).toThrow(causa);
});

test.each([{ valor: -1n }, { valor: 100_000_000_000n }, { emissor: '123' }, { campoLivre: '1' }])(
  'a part that does not fit its positions is refused (%#)',
  (parte) => {
    expect(() => montarCodigoDeBarras({ ...umReal, ...parte })).toThrow(
      expect.objectContaining({ codigo: 'ENTRADA_INVALIDA', campo: Object.keys(parte)[0] }),
    );
  },
);

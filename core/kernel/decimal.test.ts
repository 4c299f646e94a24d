import fc from 'fast-check';
import { Decimal, dividirInteiros } from './index.js';

const decimal = fc
  .tuple(fc.bigInt(-(10n ** 18n), 10n ** 18n), fc.nat(4))
  .map(([digitos, pares]) => Array.from({ length: pares }).reduce((d) => d.porCento(), Decimal.de(digitos)));
const absoluto = (valor) => (valor.menorQue(0) ? valor.vezes(-1) : valor);

test.each([
  ['2.345', '2.34', '2.35', '2.34'],
  ['2.355', '2.36', '2.36', '2.35'],
  ['2.3451', '2.35', '2.35', '2.34'],
  ['-2.345', '-2.34', '-2.35', '-2.34'],
  ['-2.355', '-2.36', '-2.36', '-2.35'],
  ['-0.004', '0', '0', '0'],
])('%s rounds to %s with ties to even, %s with ties away, and is cut to %s', (valor, par, acima, cortado) => {
  const modos = [undefined, 'meio-acima', 'truncar'];
  expect(modos.map((modo) => Decimal.de(valor).arredondar(2, modo).toString())).toEqual([par, acima, cortado]);
});

test('a tie goes to the even quotient whatever the signs', () => {
  expect([dividirInteiros(5n, -2n), dividirInteiros(-7n, -2n), dividirInteiros(-1n, 2n)]).toEqual([-2n, 4n, 0n]);
});

test('sums and products are exact', () => {
  expect(Decimal.de('0.1').mais('0.2').toString()).toBe('0.3');
  fc.assert(fc.property(decimal, decimal, (a, b) => a.mais(b).menos(b).igualA(a)));
  fc.assert(
    fc.property(decimal, decimal, decimal, (a, b, c) => a.vezes(b.mais(c)).igualA(a.vezes(b).mais(a.vezes(c)))),
  );
});

test('rounding moves a figure by half a centavo at most', () => {
  fc.assert(fc.property(decimal, (a) => !absoluto(a.arredondar().menos(a)).maiorQue('0.005')));
});

test('a quotient is the nearest figure with that many places', () => {
  const divisor = decimal.filter((b) => !b.ehZero());
  fc.assert(
    fc.property(decimal, divisor, (a, b) => {
      const erro = absoluto(a.divididoPor(b, 3).vezes(b).menos(a));
      return !erro.maiorQue(absoluto(b).vezes('0.0005'));
    }),
  );
  expect(() => Decimal.de(1).divididoPor('0.00', 2)).toThrow('Divisão por zero');
});

test('equal figures have equal text, which reads back as the same figure', () => {
  expect(JSON.stringify([Decimal.de('1.50'), Decimal.de('100'), Decimal.de('-0.0')])).toBe('["1.5","100","0"]');
  fc.assert(fc.property(decimal, (a) => Decimal.de(a.toString()).igualA(a)));
});

test('limits and comparisons go by value, not by the count of places', () => {
  expect(Decimal.de('2').comparar('1.999')).toBe(1);
  expect(Decimal.de('0.59').noMinimo('0.6').noMaximo(1).toString()).toBe('0.6');
  expect(Decimal.de('1.01').noMinimo('0.6').noMaximo(1).toString()).toBe('1');
});

test.each(['', '1,5', '1e3', '.5', '5.', ' 1', '0x10', '1.2.3'])('"%s" is not a number', (texto) => {
  expect(Decimal.ler(texto)).toBeUndefined();
  expect(() => Decimal.de(texto)).toThrow('não é um número');
});

test('a float never becomes a Decimal', () => {
  expect(() => Decimal.de(0.1)).toThrow('Escreva-o como texto');
});

test('a fraction of a centavo never becomes money unrounded', () => {
  expect(Decimal.de('12.3400').emCentavos()).toBe(1234n);
  expect(() => Decimal.de('12.341').emCentavos()).toThrow('fração de centavo');
});

test('people read thousands with a dot and decimals with a comma', () => {
  expect([Decimal.de('-1234567.8901').formatar(), Decimal.de(-100).formatar(2)]).toEqual([
    '-1.234.567,8901',
    '-100,00',
  ]);
});

test.each([
  ['a + b', (a, b) => a + b],
  ['a * 2', (a) => a * 2],
  ['a <= b', (a, b) => a <= b],
  ['Math.min(a, b)', Math.min],
])('%s is refused, since it would work on text or on a float', (_, operar) => {
  expect(() => operar(Decimal.de(127_500), Decimal.de(85_000))).toThrow('Use .mais()');
});

test('a Decimal may still be written into a text', () => {
  expect([`${Decimal.de('1.50')}`, String(Decimal.ZERO)]).toEqual(['1.5', '0']);
});

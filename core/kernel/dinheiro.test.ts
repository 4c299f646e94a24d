import fc from 'fast-check';
import { dinheiroParaPlanilha, escreverDinheiro, formatarReais, lerDinheiro, parcelar, ratear } from './index.js';

const centavos = fc.bigInt(0n, 10n ** 12n);
const soma = (valores) => valores.reduce((a, b) => a + b, 0n);

test('money survives being written and read', () => {
  fc.assert(
    fc.property(fc.bigInt(-(10n ** 14n), 10n ** 14n), (valor) => lerDinheiro(escreverDinheiro(valor)) === valor),
  );
});

test.each(['1.234', '1,23', 'R$ 1', '', '1e2'])('"%s" is not money', (texto) => {
  expect(lerDinheiro(texto)).toBeUndefined();
});

test('money always shows its two places', () => {
  expect([escreverDinheiro(5n), dinheiroParaPlanilha(123450n), formatarReais(123450n)]).toEqual([
    '0.05',
    '1234,50',
    'R$ 1.234,50',
  ]);
  expect(formatarReais(-84n)).toBe('-R$ 0,84');
});

test('a split sums to its whole, and each share is within a centavo of its exact proportion', () => {
  const pesos = fc.array(centavos, { minLength: 1 }).filter((lista) => soma(lista) > 0n);
  fc.assert(
    fc.property(centavos, pesos, (total, lista) => {
      const partes = ratear(total, lista);
      expect(soma(partes)).toBe(total);
      partes.forEach((parte, i) => {
        const desvio = parte * soma(lista) - total * lista[i];
        expect(-soma(lista) < desvio && desvio < soma(lista)).toBe(true);
      });
    }),
  );
});

test('an odd centavo goes to the largest remainder, and on a tie to the earlier share', () => {
  expect(ratear(10n, [1n, 2n])).toEqual([3n, 7n]);
  expect(ratear(100n, [1n, 1n, 1n])).toEqual([34n, 33n, 33n]);
});

test('nothing is split over no weight, nor when negative', () => {
  expect(() => ratear(1n, [0n])).toThrow(RangeError);
  expect(() => ratear(-1n, [1n])).toThrow(RangeError);
});

test('instalments are equal but for the odd centavos on the first', () => {
  expect(parcelar(1001n, 3)).toEqual([335n, 333n, 333n]);
  fc.assert(fc.property(centavos, fc.integer({ min: 1, max: 60 }), (total, n) => soma(parcelar(total, n)) === total));
});

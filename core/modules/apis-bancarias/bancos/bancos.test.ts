import { diaDoInstante } from './campos.js';
import { centavosDe, escreverJsonExato, lerJsonExato, Reais } from './json-exato.js';

test('a number keeps every digit, and text that looks like one is left alone', () => {
  expect(lerJsonExato('{"a": 90071992547409.93, "b": [-1, 1.0E7], "c": "x\\": 12, \\\\", "d": null}')).toEqual({
    ...{ a: '90071992547409.93', b: ['-1', '1.0E7'], c: 'x": 12, \\', d: null },
  });
  expect(['{1: 2}', '"aberto', '<html>', ''].map(lerJsonExato)).toEqual(Array(4).fill(undefined));
  expect(escreverJsonExato({ valor: new Reais(9007199254740993n), cpf: 191n, nada: undefined, nomes: ['a"'] })).toBe(
    '{"valor":90071992547409.93,"cpf":191,"nomes":["a\\""]}',
  );
});

test.each([
  ['0.29', 29n],
  ['1.1', 110n],
  ['100', 10000n],
  ['3.100000', 310n],
  ['1.234567891E7', 1234567891n],
  ['1e-2', 1n],
  ['1.005', undefined],
  ['-1.00', undefined],
  ['1,00', undefined],
])('%s is %s centavos', (texto, centavos) => expect(centavosDe(texto)).toBe(centavos));

test.each([
  ['2025-04-11T02:59:59.999Z', 'America/Santarem', '2025-04-10'],
  ['2025-04-11T03:00:00Z', 'America/Santarem', '2025-04-11'],
  ['2025-04-11T00:30:00.000000', 'America/Manaus', '2025-04-10'],
  ['2025-04-11T00:30:00-03:00', 'America/Sao_Paulo', '2025-04-11'],
  ['11/04/2025', 'America/Sao_Paulo', undefined],
])('%s in %s is on %s', (texto, fuso, dia) => expect(diaDoInstante(texto, fuso)).toBe(dia));

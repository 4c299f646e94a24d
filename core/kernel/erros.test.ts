import { garantido } from './index.js';

test('only null and undefined break a guarantee', () => {
  expect([0, '', false].map((valor) => garantido(valor))).toEqual([0, '', false]);
  expect(() => garantido(null, 'the debt')).toThrow('missing the debt');
  expect(() => garantido(undefined)).toThrow('Invariant broken');
});

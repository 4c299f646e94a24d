import fc from 'fast-check';
import { normalizar } from './index.js';

test('names match whatever their accents, case and spacing', () => {
  expect(normalizar('  CONCEIÇÃO\u00a0 da  Sa\u0303o-José ')).toBe('conceicao da sao-jose');
});

test('a name gives one form whether its accents are composed or not', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (nome) => normalizar(nome.normalize('NFD')) === normalizar(nome)),
  );
});

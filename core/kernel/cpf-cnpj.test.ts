import fc from 'fast-check';
import { formatarCpfCnpj, lerCpfCnpj, ocultarCpf } from './index.js';

/** Modulo 11, as the Receita Federal defines it: a character is worth its ASCII code less 48. */
function comDigitos(base, maiorPeso) {
  const digito = (texto) => {
    const soma = [...texto].reverse().reduce((s, c, i) => s + (c.charCodeAt(0) - 48) * (2 + (i % (maiorPeso - 1))), 0);
    return soma % 11 < 2 ? 0 : 11 - (soma % 11);
  };
  return base + digito(base) + digito(base + digito(base));
}

const variado = (base) => new Set(base).size > 1;
const documento = fc.oneof(
  fc
    .stringMatching(/^[0-9]{9}$/)
    .filter(variado)
    .map((base) => comDigitos(base, 11)),
  fc
    .stringMatching(/^[0-9A-Z]{12}$/)
    .filter(variado)
    .map((base) => comDigitos(base, 9)),
);

test('a CPF or CNPJ with the right check digits is read, masked or not, in either case', () => {
  fc.assert(
    fc.property(documento, (valido) => {
      expect(lerCpfCnpj(valido)).toBe(valido);
      expect(lerCpfCnpj(formatarCpfCnpj(valido).toLowerCase())).toBe(valido);
    }),
  );
});

test('a wrong check digit is refused', () => {
  fc.assert(
    fc.property(documento, fc.integer({ min: 1, max: 9 }), (valido, desvio) => {
      expect(lerCpfCnpj(valido.slice(0, -1) + ((Number(valido.at(-1)) + desvio) % 10))).toBeUndefined();
    }),
  );
});

test.each(['', '111.111.111-11', '00000000000000', '5299822472', 'CPF 52998224725'])('"%s" is no one', (texto) => {
  expect(lerCpfCnpj(texto)).toBeUndefined();
});

test('a public paper hides the ends of a CPF and shows a CNPJ whole', () => {
  expect([ocultarCpf('52998224725'), ocultarCpf('00000000000191')]).toEqual(['***.982.247-**', '00.000.000/0001-91']);
});

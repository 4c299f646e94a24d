import { abater } from './abater.js';

const linha = (atividade, devido, mais = {}) => ({ atividade, devido, pagoPorFora: 0n, autuado: null, ...mais });
const notas = (atividade, iss, quantas = 1) => ({ atividade, iss, notas: quantas });

test.each([
  ['declared tax is never demanded again', [linha('14.01', 15000n)], [notas('14.01', 5000n)], 0n, [10000n], 0n],
  [
    'it goes first to the line of its own activity',
    [linha('14.01', 8000n), linha('01.07', 2000n)],
    [notas('01.07', 2000n)],
    0n,
    [8000n, 0n],
    0n,
  ],
  [
    'tax declared under the wrong activity still counts',
    [linha('14.01', 5000n)],
    [notas('01.07', 2000n)],
    0n,
    [3000n],
    0n,
  ],
  ['what was paid elsewhere counts', [linha('14.01', 5000n, { pagoPorFora: 1500n })], [], 0n, [3500n], 0n],
  ["another audit's auto counts", [linha('14.01', 9000n)], [notas('14.01', 1000n)], 6000n, [2000n], 0n],
  [
    'what a line in an auto took is not taken off another',
    [linha('14.01', 15000n, { autuado: 10000n }), linha('14.01', 4000n)],
    [notas('14.01', 5000n)],
    10000n,
    [0n, 4000n],
    0n,
  ],
  ['more declared than was due is a credit', [linha('14.01', 2000n)], [notas('14.01', 5000n)], 0n, [0n], 3000n],
  ['a month with no lines was not examined', [], [notas('14.01', 5000n)], 0n, [], 0n],
  // Ten notes of R$ 10,08 at 5% each bear R$ 0,50, and 5% of their R$ 100,80 is R$ 5,04.
  ['the rounding of each note is no difference', [linha('14.01', 504n)], [notas('14.01', 500n, 10)], 0n, [0n], 0n],
  ['nor is it for a line with no activity', [linha(null, 504n)], [notas('14.01', 500n, 10)], 0n, [0n], 0n],
  [
    'a note cancelled after the auto leaves its tax to demand',
    [linha('14.01', 15000n, { autuado: 10000n })],
    [],
    10000n,
    [5000n],
    0n,
  ],
  ['a centavo more than that is one', [linha('14.01', 506n)], [notas('14.01', 500n, 10)], 0n, [6n], 0n],
])('%s', (_, linhas, declarados, autuado, diferencas, aMaior) => {
  expect(abater(linhas, declarados, autuado)).toEqual({ diferencas, aMaior });
});

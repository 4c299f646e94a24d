import { CalendarioBancario } from './calendario.js';
import { fimDoPrazo, lerPrazo } from './prazo.js';

const calendario = new CalendarioBancario(['2025-06-24']);
const fim = (desde, dias, contagem, recesso = false) => fimDoPrazo(calendario, desde, { dias, contagem, recesso });

test.each([
  ['skips the day of the notice and includes the last', '2025-03-10', 10, '2025-03-20'],
  ['starts on Monday after a notice on Friday', '2025-03-14', 10, '2025-03-26'],
  ['starts on Monday after a notice on Saturday', '2025-03-15', 10, '2025-03-26'],
  ['ends on Monday when it would end on Saturday', '2025-03-12', 10, '2025-03-24'],
  ['does not start on a local holiday', '2025-06-23', 2, '2025-06-26'],
  ['does not end on a local holiday', '2025-06-09', 15, '2025-06-25'],
  ['counts the holidays that fall inside it', '2025-06-16', 10, '2025-06-26'],
  ['passes Good Friday, the weekend and Tiradentes in one go', '2025-04-08', 10, '2025-04-22'],
])('CTN 210: a period of calendar days %s', (_, desde, dias, ultimo) => {
  expect(fim(desde, dias, 'corridos')).toBe(ultimo);
});

test.each([
  ['skips weekends', '2025-03-10', 20, '2025-04-07'],
  ['skips Corpus Christi and a local holiday', '2025-06-17', 5, '2025-06-26'],
  ['skips Carnival', '2025-02-28', 1, '2025-03-05'],
])('a period of business days %s', (_, desde, dias, ultimo) => {
  expect(fim(desde, dias, 'uteis')).toBe(ultimo);
});

test.each([
  // 16 to 19 December are four days, and 21 January is the fifth.
  ['stops a count of business days', '2025-12-15', 5, 'uteis', '2026-01-21'],
  // Nine days to 19 December, and six from 21 January.
  ['stops a count of calendar days', '2025-12-10', 15, 'corridos', '2026-01-26'],
  ['puts off a period that would start in it', '2026-01-05', 3, 'uteis', '2026-01-23'],
  ['leaves alone one that ends on 19 December', '2025-12-16', 3, 'uteis', '2025-12-19'],
  // 19 December 2026 is a Saturday, and the Monday after is in the recess.
  ['puts off an end that a weekend pushed into it', '2026-12-14', 5, 'corridos', '2027-01-21'],
])('the recess from 20 December to 20 January %s', (_, desde, dias, contagem, ultimo) => {
  expect(fim(desde, dias, contagem, true)).toBe(ultimo);
});

test('a period that the recess does not stop runs through it', () => {
  expect(fim('2025-12-15', 10, 'uteis')).toBe('2025-12-30');
});

test.each([0, -1, 1.5, 731])('%s days are not a period', (dias) => {
  expect(() => lerPrazo('prazo', { dias, contagem: 'uteis' })).toThrow('de 1 a 730 dias');
});

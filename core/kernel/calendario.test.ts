import fc from 'fast-check';
import { CalendarioBancario, pascoa, somarDias } from './index.js';

const calendario = new CalendarioBancario(['2026-06-22']);

test.each(['1954-04-18', '1981-04-19', '2008-03-23', '2026-04-05', '2038-04-25'])('Easter falls on %s', (domingo) => {
  expect(pascoa(Number(domingo.slice(0, 4)))).toBe(domingo);
});

test.each([
  ['a working day is its own first business day', '2026-03-10', '2026-03-10'],
  ['Carnival runs to Wednesday', '2026-02-14', '2026-02-18'],
  ['Good Friday runs to Monday', '2026-04-03', '2026-04-06'],
  ['banks shut on Corpus Christi', '2026-06-04', '2026-06-05'],
  ['New Year runs into the next week', '2027-01-01', '2027-01-04'],
  ['20 November is a working day until 2023', '2023-11-20', '2023-11-20'],
  ['20 November is a holiday from 2024', '2024-11-20', '2024-11-21'],
  ['a local holiday shuts the banks', '2026-06-20', '2026-06-23'],
  ['a local holiday holds for its own year only', '2027-06-22', '2027-06-22'],
])('%s', (_regra, data, util) => {
  expect(calendario.primeiroDiaUtil(data)).toBe(util);
});

test("a year's holidays come named and in order, the local ones among them", () => {
  expect(calendario.feriados(2026).slice(6, 9)).toEqual([
    { data: '2026-06-04', nome: 'Corpus Christi', tipo: 'bancario' },
    { data: '2026-06-22', nome: 'Feriado local', tipo: 'local' },
    { data: '2026-09-07', nome: 'Independência', tipo: 'nacional' },
  ]);
});

test('in any year, Easter is a Sunday from 22 March to 25 April', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1900, max: 2199 }), (ano) => {
      const domingo = pascoa(ano);
      expect(new Date(domingo).getUTCDay()).toBe(0);
      expect(domingo >= `${ano}-03-22` && domingo <= `${ano}-04-25`).toBe(true);
      expect(calendario.ehDiaUtil(somarDias(domingo, -2))).toBe(false);
    }),
  );
});

import fc from 'fast-check';
import {
  dataNoFuso,
  deslocarMes,
  diasEntre,
  formatarData,
  formatarInstante,
  lerData,
  lerMes,
  mesesEntre,
  somarDias,
  somarMeses,
} from './index.js';

const data = fc.nat(30_000).map((dias) => somarDias('1990-01-01', dias));

test.each(['2026-02-29', '2100-02-29', '2026-04-31', '2026-13-01', '2026-1-1', '31/12/2026', '1899-12-31', ''])(
  '"%s" is not a date',
  (texto) => expect(lerData(texto)).toBeUndefined(),
);

test('a leap day and a month are read', () => {
  expect([lerData('2000-02-29'), lerMes('2026-12'), lerMes('2026-13')]).toEqual(['2000-02-29', '2026-12', undefined]);
});

test('counting days undoes adding them, and dates sort as text', () => {
  fc.assert(
    fc.property(data, fc.integer({ min: -9000, max: 9000 }), (inicio, dias) => {
      const fim = somarDias(inicio, dias);
      return diasEntre(inicio, fim) === dias && fim > inicio === dias > 0;
    }),
  );
});

test('a day that a month lacks becomes its last', () => {
  expect([1, 2, 13, -2].map((meses) => somarMeses('2027-01-31', meses))).toEqual([
    '2027-02-28',
    '2027-03-31',
    '2028-02-29',
    '2026-11-30',
  ]);
});

test('months are counted as the calendar turns', () => {
  expect([mesesEntre('2026-03-31', '2026-04-01'), mesesEntre('2026-03-01', '2026-03-31')]).toEqual([1, 0]);
  expect(deslocarMes('2026-01', -1)).toBe('2025-12');
  fc.assert(fc.property(data, fc.nat(600), (inicio, meses) => mesesEntre(inicio, somarMeses(inicio, meses)) === meses));
});

test("today is the date on the town's own wall", () => {
  const instante = new Date('2027-01-01T03:30:00Z');
  expect(dataNoFuso(instante, 'America/Sao_Paulo')).toBe('2027-01-01');
  expect(dataNoFuso(instante, 'America/Manaus')).toBe('2026-12-31');
  expect(formatarInstante(instante, 'America/Manaus')).toBe('31/12/2026 23:30');
});

test('people read the day first', () => {
  expect([formatarData('2026-12-31'), formatarData('2026-12')]).toEqual(['31/12/2026', '12/2026']);
});

import { mesesEntre } from '../../kernel/index.js';
import { INDICES, mesesPublicados } from './indices.js';
import { Serie } from './serie.js';

const serieDe = (meses) =>
  new Serie(
    'IPCA',
    Object.entries(meses).map(([mes, variacao]) => ({ mes, variacao })),
  );

test.each(INDICES)('$nome runs from July 1994 with no gap', ({ codigo }) => {
  const meses = mesesPublicados(codigo);
  expect(meses.map(({ mes }) => mesesEntre('1994-07', mes))).toEqual(meses.map((_, posicao) => posicao));
});

test.each([
  [2024, '1.0483'],
  [2025, '1.0426'],
])('the IPCA of %i compounds to the published %s', (ano, fator) => {
  expect(new Serie('IPCA', mesesPublicados('ipca')).fator(`${ano}-01`, `${ano}-12`).arredondar(4).toString()).toBe(
    fator,
  );
});

test('a sum is simple and a factor compounds, both exactly', () => {
  const serie = serieDe({ '2025-12': '10', '2026-01': '-0.5' });
  expect(serie.soma('2025-12', '2026-01').toString()).toBe('9.5');
  expect(serie.fator('2025-12', '2026-01').toString()).toBe('1.0945');
});

test('a month not yet published counts as zero', () => {
  const serie = serieDe({ '2026-01': '2' });
  expect([serie.fator('2026-01', '2030-01'), serie.fator('2027-01', '2030-01')].join()).toBe('1.02,1');
});

test('a hole in a series, or a month before it starts, is refused by name', () => {
  const serie = serieDe({ '2026-03': '1', '2026-01': '1' });
  expect(() => serie.soma('2026-01', '2026-03')).toThrow('Falta o mês 02/2026 no índice IPCA');
  expect(() => serie.fator('2025-12', '2026-01')).toThrow('Falta o mês 12/2025');
});

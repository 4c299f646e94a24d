import { pontosEm, validarProdutividade } from './produtividade.js';

const vale = (inicio, valor, fim = undefined) => ({ inicio, fim, valor, fundamento: 'Decreto 1', exemplo: false });
const auto = { codigo: 'auto', nome: 'Auto', andamento: 'auto', pontos: [vale('2020-01-01', '50')] };

test('an activity is worth what the rule of its day says, and nothing outside them', () => {
  const pontos = [vale('2020-01-01', '50'), vale('2025-03-01', '62.5', '2025-12-31')];
  const dias = ['2019-12-31', '2025-02-28', '2025-03-01', '2026-01-01'];
  expect(dias.map((dia) => pontosEm({ ...auto, pontos }, dia)?.valor)).toEqual([undefined, '50', '62.5', undefined]);
});

test.each([
  [[auto, auto], '[auto].codigo'],
  [[{ ...auto, andamento: undefined, emEquipe: true }], 'só vale com "andamento"'],
  [[{ ...auto, pontos: [vale('2020-01-01', 1.5)] }], 'pontos[0].valor'],
  [[{ ...auto, pontos: [vale('2020-01-01', '0.125')] }], 'até duas casas'],
  [
    [{ ...auto, pontos: [vale('2020-01-01', '1', '2021-12-31'), vale('2021-01-01', '2')] }],
    'duas vigências em 01/01/2021',
  ],
])('a malformed table of points is refused, pointing at the fault: %#', (atividades, causa) => {
  expect(() => validarProdutividade(atividades)).toThrow(causa);
});

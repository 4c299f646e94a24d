import { parametrosDoIss, parametrosDoIssFixo } from '../api.js';

test('a misspelt value is refused by name, and never left out in silence', () => {
  expect(() => parametrosDoIss({ aliquotaGeral: [] })).toThrow(
    'parametrosDoIss.aliquotaGeral não existe. Use: aliquotaGeralDoIss, aliquotasDoIss,',
  );
  expect(() => parametrosDoIssFixo({ periodo: 'anual', parcelas: [] })).toThrow(
    'parametrosDoIssFixo.parcelas não existe.',
  );
});

test('the table of the ISS fixo says whether its amounts are for a year or a month', () => {
  expect(parametrosDoIssFixo({ periodo: 'mensal' }).issFixoPorCategoria.nome).toBe('ISS fixo mensal por categoria');
  expect(() => parametrosDoIssFixo({ unidade: 'R$' })).toThrow('periodo deve ser anual ou mensal.');
});

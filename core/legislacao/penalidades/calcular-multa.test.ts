import { Decimal } from '../../kernel/index.js';
import { calcularMulta } from './calcular-multa.js';
import { descreverMulta } from './descrever-multa.js';
import { lerInfracao } from './infracao.js';
import { validarInfracoes } from './validar-infracoes.js';

const declarada = (especie, multa, mais = {}) => ({
  ...{ codigo: 'teste', nome: 'Teste', fundamento: 'Lei 1', inicio: '2020-01-01' },
  ...{ especie, multa, ...mais },
});
const regra = (...partes) => lerInfracao(declarada(...partes));
const ufm = (dia) => ({ sigla: 'UFM', valor: Decimal.de(dia < '2025-01-01' ? '3.96' : '4.15') });

/** One fact, with R$ 1.000,00 of tax on a transaction of R$ 20.000,00, unless told otherwise. */
const calcular = (regra, { fatos = [{}], quantidade = '1', ...agravantes } = {}) =>
  calcularMulta(
    {
      ...{ dolo: false, reincidencia: false, ...agravantes },
      quantidade: Decimal.de(quantidade),
      fatos: fatos.map((fato) => ({ dia: '2024-09-01', regra, tributo: 100000n, operacao: 2000000n, ...fato })),
    },
    ufm,
  );
const multa = (...partes) => calcular(...partes).multa;

test('a percentage of the tax is rounded once, ties to even, and its shares add up to it', () => {
  const fatos = [{ tributo: 1n }, { tributo: 1n }, { tributo: 10003n }];
  // 50% of 100,05 is 50,025.
  expect(calcular(regra('principal', { base: 'tributo', valor: '50' }), { fatos })).toEqual({
    multa: 5002n,
    quotas: [1n, 0n, 5001n],
    calculo: ['50% do tributo, de R$ 100,05: R$ 50,02.'],
  });
});

test('fraud and repetition each take the place of the plain rate, and together the largest holds', () => {
  const multas = { base: 'tributo', valor: '30', comDolo: '90', naReincidencia: '45' };
  const ambos = { dolo: true, reincidencia: true };
  expect(
    [{}, { dolo: true }, { reincidencia: true }, ambos].map((um) => multa(regra('principal', multas), um)),
  ).toEqual([30000n, 90000n, 45000n, 90000n]);
  expect(multa(regra('principal', { ...multas, comDoloEReincidencia: '120' }), ambos)).toBe(120000n);
});

test('CTN 144: each fact is fined by the rule of its own day', () => {
  const antiga = regra('principal', { base: 'tributo', valor: '30' });
  const nova = regra('principal', { base: 'tributo', valor: '60' }, { inicio: '2024-10-01' });
  const fatos = [{ dia: '2024-08-01' }, { dia: '2024-09-01' }, { dia: '2024-10-01', regra: nova }];
  expect(calcular(antiga, { fatos })).toEqual({
    multa: 120000n,
    quotas: [30000n, 30000n, 60000n],
    calculo: [
      '30% do tributo, de R$ 2.000,00, de 08/2024 a 09/2024: R$ 600,00.',
      '60% do tributo, de R$ 1.000,00, em 10/2024: R$ 600,00.',
      'Soma: R$ 1.200,00.',
    ],
  });
});

test('a fixed fine applies once or to each month, times its quantity, at the fiscal unit of each fact', () => {
  const fixa = { base: 'fixa', valor: '25', unidade: 'nota', emUnidadeFiscal: true };
  const conduta = { quantidade: '3', fatos: ['2024-11-01', '2024-12-01', '2025-01-01'].map((dia) => ({ dia })) };
  // 25 × 3,96 × 3 = 297,00, and 25 × 4,15 × 3 = 311,25.
  expect(calcular(regra('acessoria', fixa), conduta).quotas).toEqual([0n, 0n, 29700n]);
  const mensal = calcular(regra('acessoria', { ...fixa, porCompetencia: true }), conduta);
  expect(mensal.quotas).toEqual([29700n, 29700n, 31125n]);
  expect(mensal.calculo[0]).toBe(
    'Valor fixo de 25 UFM de R$ 3,96 × 3 (nota) × 2 competências, de 11/2024 a 12/2024: R$ 594,00.',
  );
});

test("an item's fine stays between the town's minimum and maximum", () => {
  const limitada = regra('urbana', { base: 'fixa', valor: '40', minimo: '120', maximo: '4000' });
  expect(['1', '10', '101'].map((quantidade) => multa(limitada, { quantidade }))).toEqual([12000n, 40000n, 400000n]);
  expect(descreverMulta(limitada.multa, null)).toBe('R$ 40,00; no mínimo R$ 120,00; no máximo R$ 4.000,00');
});

describe('the national ceilings', () => {
  const pesada = regra('principal', { base: 'tributo', valor: '200' });

  test('CTN 113-A: an assessment fine stops at 75% of the tax, even against a minimum or a fixed value', () => {
    expect(calcular(pesada).calculo.at(-1)).toBe(
      'Fica em R$ 750,00, pois não pode passar de 75% do tributo, de R$ 1.000,00 (CTN, art. 113-A).',
    );
    expect(multa(regra('principal', { base: 'tributo', valor: '10', minimo: '900' }))).toBe(75000n);
    expect(multa(regra('principal', { base: 'fixa', valor: '900' }))).toBe(75000n);
    expect(multa(pesada, { reincidencia: true })).toBe(150000n);
  });

  test('STF Tema 863: a fraud fine stops at 100%, or at 150% on repetition', () => {
    expect([multa(pesada, { dolo: true }), multa(pesada, { dolo: true, reincidencia: true })]).toEqual([
      100000n,
      150000n,
    ]);
  });

  test('STF Tema 487: a percentage for an accessory duty stops at 60% of the related tax, or 100% if aggravated', () => {
    const acessoria = regra('acessoria', { base: 'operacao', valor: '40' });
    expect([multa(acessoria), multa(acessoria, { dolo: true })]).toEqual([60000n, 100000n]);
  });

  test('STF Tema 487: with no related tax it stops at 20% of the transaction, or 30% if aggravated', () => {
    const [acessoria, fatos] = [regra('acessoria', { base: 'operacao', valor: '40' }), [{ tributo: 0n }]];
    expect([multa(acessoria, { fatos }), multa(acessoria, { fatos, reincidencia: true })]).toEqual([400000n, 600000n]);
  });

  test('they do not reach a fixed fine for an accessory duty, or an urban one', () => {
    expect(multa(regra('acessoria', { base: 'fixa', valor: '5000' }))).toBe(500000n);
    expect(multa(regra('urbana', { base: 'operacao', valor: '40' }), { fatos: [{ tributo: 0n }] })).toBe(800000n);
  });
});

test.each([
  ['não tem tributo', [declarada('urbana', { base: 'tributo', valor: '10' })]],
  ['menor que a simples', [declarada('principal', { base: 'tributo', valor: '50', comDolo: '40' })]],
  ['menor que o mínimo', [declarada('urbana', { base: 'fixa', valor: '5', minimo: '9', maximo: '8' })]],
  [
    'maior que o máximo',
    [declarada('urbana', { base: 'fixa', valor: '5' }, { reducoes: { pagamentoNoPrazo: '100' } })],
  ],
  ['unidade_fiscal', [declarada('urbana', { base: 'fixa', valor: '5', emUnidadeFiscal: true })]],
  ['duas regras valem em 01/01/2020', ['5', '6'].map((valor) => declarada('urbana', { base: 'fixa', valor }))],
])("a plugin's infraction is refused: %s", (causa, infracoes) => {
  expect(() => validarInfracoes(infracoes, { parametros: [] })).toThrow(causa);
});

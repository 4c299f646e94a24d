import { comTetos, valoresJulgados } from './merito.js';

const ITEM = [
  { chave: 'set', descricao: 'ISS 09/2024', multa: false, lancado: 100000n },
  { chave: 'out', descricao: 'ISS 10/2024', multa: false, lancado: 50000n },
  { chave: 'multa', descricao: 'Multa', multa: true, lancado: 112500n },
];

const emParte = (valores) => ({
  resultado: 'procedente_em_parte',
  valores: Object.entries(valores).map(([chave, valor]) => ({ chave, valor })),
});
const mantidos = (veredicto, ganhos = undefined) =>
  valoresJulgados(comTetos(ITEM, ganhos), veredicto, 'objetos.0', {
    percentual: 75,
    sobre: 'tributo',
    fundamento: 'CTN',
  }).map(({ mantido }) => mantido);

test('a challenge upheld in full leaves nothing, and one that fails leaves everything', () => {
  expect(mantidos({ resultado: 'procedente' })).toEqual([0n, 0n, 0n]);
  expect(mantidos({ resultado: 'improcedente' })).toEqual([100000n, 50000n, 112500n]);
});

test('a fine follows its tax, unless the judge fixes it', () => {
  // 75% of 333,33 + 500,00 is 624,9975.
  expect(mantidos(emParte({ set: 33333n }))).toEqual([33333n, 50000n, 62500n]);
  expect(mantidos(emParte({ set: 33333n, multa: 10000n }))).toEqual([33333n, 50000n, 10000n]);
  expect(mantidos(emParte({ multa: 0n }))).toEqual([100000n, 50000n, 0n]);
});

test('a decision never raises an amount, even if the whole falls, and points to a new auto', () => {
  expect(() => mantidos(emParte({ set: 0n, out: 50001n }))).toThrow('lavre outro auto de infração');
});

test('a decision in part keeps something and relieves something', () => {
  expect(() => mantidos(emParte({}))).toThrow('Nenhum valor foi reduzido');
  expect(() => mantidos(emParte({ set: 0n, out: 0n }))).toThrow('Nenhum valor foi mantido');
  expect(() => mantidos(emParte({ nov: 1n }))).toThrow('não é do lançamento em vigor');
});

test("the taxpayer's own appeal cannot take back what they had won", () => {
  const ganhos = [
    { ...ITEM[0], mantido: 60000n },
    { ...ITEM[2], mantido: 82500n },
  ];
  expect(() => mantidos({ resultado: 'improcedente' }, ganhos)).toThrow('não pode piorá-la');
  expect(() => mantidos(emParte({ set: 60001n }), ganhos)).toThrow('não pode piorá-la');
  // 75% of 600,00 + 200,00.
  expect(mantidos(emParte({ out: 20000n }), ganhos)).toEqual([60000n, 20000n, 60000n]);
});

test('on appeal a fine follows its tax from where the first decision left both', () => {
  // The first cut the fine to 20% of 1.500,00. The second takes a third off the tax.
  expect(mantidos(emParte({ out: 0n }), [{ ...ITEM[2], mantido: 30000n }])).toEqual([100000n, 0n, 20000n]);
  // The first halved the tax, and fixed the fine. The second only confirms it.
  const ganhos = [
    { ...ITEM[0], mantido: 25000n },
    { ...ITEM[2], mantido: 40000n },
  ];
  expect(mantidos(emParte({}), ganhos)).toEqual([25000n, 50000n, 40000n]);
});

test('a decision may not leave a fine above its ceiling on the tax that is kept (CTN 113-A)', () => {
  expect(mantidos(emParte({ set: 0n, multa: 37500n }))).toEqual([0n, 50000n, 37500n]);
  expect(() => mantidos(emParte({ set: 0n, multa: 37501n }))).toThrow('75% do tributo mantido: R$ 375,00');
});

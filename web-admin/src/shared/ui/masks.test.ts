import { CPF_CNPJ, DATE, MONTH, numberMask, PHONE } from './masks.js';

const typed = (mask, keys) => [...keys].reduce((text, key) => mask.type(text + key), '');
const money = numberMask({ places: 2, money: true });

test.each([
  ['1234,5', '1234.50'],
  ['1.234,56', '1234.56'],
  ['R$ 1.234', '1234.00'],
  ['12.5', '12.50'],
  ['0.125', undefined],
  [',5', '0.50'],
  ['9007199254740,99', '9007199254740.99'],
  ['1,234', undefined],
  ['1,234.56', undefined],
  ['12.34,5', undefined],
  ['-5', undefined],
])('money typed as %s is %s, and never rounded', (keys, value) => {
  expect(money.read(typed(money, keys))).toBe(value);
});

test('a rate keeps its places, and a sign only where one is allowed', () => {
  const rate = numberMask({ places: 4, negative: true });
  expect(['-0,125', '0.125', '0,12345'].map(rate.read)).toEqual(['-0.125', '0.125', undefined]);
  expect(rate.write('1234.5')).toBe('1.234,5');
});

test('a date is typed with or without its slashes and zeros, or pasted', () => {
  const texts = [typed(DATE, '01042027'), typed(DATE, '1/4/2027'), typed(DATE, '01/04/2027'), DATE.type('2027-04-01')];
  expect(texts.map(DATE.read)).toEqual(Array(4).fill('2027-04-01'));
  expect(['29/02/2027', '01/04/27'].map(DATE.read)).toEqual([undefined, undefined]);
  expect(MONTH.read(typed(MONTH, '4/2027'))).toBe('2027-04');
});

test('a document takes the mask of a CPF or of a CNPJ, letters included, and must have its check digits', () => {
  expect(['52998224725', '12abc34501de35'].map((keys) => typed(CPF_CNPJ, keys))).toEqual([
    '529.982.247-25',
    '12.ABC.345/01DE-35',
  ]);
  expect(['12.ABC.345/01DE-35', '529.982.247-24'].map(CPF_CNPJ.read)).toEqual(['12ABC34501DE35', undefined]);
});

test('a telephone number loses the country code that came pasted with it', () => {
  expect(PHONE.type('+55 93 99123-4567')).toBe('(93) 99123-4567');
});

import { lerBrCode, lerChavePix, montarBrCode } from './index.js';

const dados = {
  chave: '11.222.333/0001-81',
  valor: 123_405n,
  nome: 'Prefeitura Municipal de São João',
  cidade: 'São João do Araguaia',
  txid: 'G123',
};

test('a static code carries the key, the amount and the txid, with names cut to fit and without accents', () => {
  const codigo = montarBrCode(dados);
  expect(codigo.slice(0, -4)).toBe(
    '00020126360014br.gov.bcb.pix01141122233300018152040000530398654071234.055802BR' +
      '5925Prefeitura Municipal de S6015Sao Joao do Ara62080504G1236304',
  );
  expect(lerBrCode(` ${codigo}\n`)).toMatchObject({
    chave: '11222333000181',
    valor: 123_405n,
    txid: 'G123',
    url: null,
  });
});

test('a code that was altered or cut is refused', () => {
  const codigo = montarBrCode(dados);
  expect(() => lerBrCode(codigo.replace('1234.05', '1234.06'))).toThrow(/alterado/);
  expect(() => lerBrCode(codigo.slice(0, -1))).toThrow(/incompleto/);
});

test.each([{ valor: 0n }, { txid: 'com espaço' }, { txid: 'A'.repeat(26) }, { nome: ' ' }])(
  'a code that banks would refuse is not built (%#)',
  (mudanca) => {
    expect(() => montarBrCode({ ...dados, ...mudanca })).toThrow(
      expect.objectContaining({ campo: Object.keys(mudanca)[0] }),
    );
  },
);

test.each([
  ['529.982.247-25', '52998224725'],
  ['12.abc.345/01de-35', '12ABC34501DE35'],
  [' Tributos@Exemplo.gov.br ', 'tributos@exemplo.gov.br'],
  ['+55 (93) 99123-4567', '+5593991234567'],
  ['(93) 99123-4567', '+5593991234567'],
  ['0F8FAD5BD9CB469FA16570867728950E', '0f8fad5b-d9cb-469f-a165-70867728950e'],
])('the key %s is written %s', (texto, chave) => {
  expect(lerChavePix(texto)).toBe(chave);
});

test.each(['529.982.247-26', '93991234567', 'tributos@', `${'a'.repeat(70)}@exemplo.br`, ''])(
  '"%s" is no key',
  (texto) => {
    expect(() => lerChavePix(texto)).toThrow(/não é uma chave Pix/);
  },
);

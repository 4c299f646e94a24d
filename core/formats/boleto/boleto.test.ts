import {
  camposImpressos,
  CONTAS_DE_EXEMPLO,
  fatorDeVencimento,
  formatarLinhaDoCodigo,
  lerBoleto,
  lerCodigoDePagamento,
  lerContaDeCobranca,
  linhaDoCodigo,
  maiorSequencial,
  montarBoleto,
  nossoNumeroDe,
  vencimentoDoFator,
} from './index.js';

const contaDo = (banco, mais) =>
  lerContaDeCobranca({ ...CONTAS_DE_EXEMPLO.find((conta) => conta.banco === banco), ...mais });
const boletoDe = (conta, mais) =>
  montarBoleto({ conta, nossoNumero: nossoNumeroDe(conta, 4321), vencimento: '2027-04-10', valor: 123_456n, ...mais });

const CONTAS = [...CONTAS_DE_EXEMPLO, contaDo('001', { convenio: '123456' }), contaDo('104', { convenio: '1100001' })];

test.each(CONTAS)('a boleto of bank $banco reads back from its typed line', (conta) => {
  const codigoBarras = boletoDe(conta);
  expect(lerCodigoDePagamento(formatarLinhaDoCodigo(codigoBarras))).toMatchObject({
    codigoBarras,
    banco: conta.banco,
    fator: 1777,
    valor: 123_456n,
    nossoNumero: nossoNumeroDe(conta, 4321),
  });
});

test('any mistyped digit in the three fields, or the general digit, is refused', () => {
  const linha = linhaDoCodigo(boletoDe(contaDo('237')));
  for (let posicao = 0; posicao < 33; posicao++) {
    const errada = linha.slice(0, posicao) + ((Number(linha[posicao]) + 1) % 10) + linha.slice(posicao + 1);
    expect(() => lerBoleto(errada)).toThrow('não confere');
  }
  expect(() => lerCodigoDePagamento(linha.slice(0, -1))).toThrow('O código tem 46 dígitos');
});

test('the factor started again on 22 February 2025, and is read as the date near today', () => {
  expect(['2025-02-21', '2025-02-22'].map(fatorDeVencimento)).toEqual([9999, 1000]);
  expect([9999, 1000].map((fator) => vencimentoDoFator(fator, '2027-01-01'))).toEqual(['2025-02-21', '2025-02-22']);
  expect(vencimentoDoFator(1000, '2001-01-01')).toBe('2000-07-03');
});

test("each bank's numbers are printed its own way", () => {
  expect(camposImpressos(contaDo('237'), '00000000453')).toEqual({
    nossoNumero: '09/00000000453-P',
    beneficiario: '4321-4 / 0098765-4',
    carteira: '09',
  });
  // 1·2 + 1·4 (weights 2 to 9 from the right) leaves 6; 6·2 = 12 leaves 1, which Banco do Brasil writes as X.
  const curto = contaDo('001', { convenio: '123456' });
  expect(['00000000101', '00000000006'].map((n) => camposImpressos(curto, n).nossoNumero)).toEqual([
    '00000000101-5',
    '00000000006-X',
  ]);
});

test.each([
  ['001', { convenio: '12345' }, '"Convênio" tem 4, 6 ou 7 algarismos'],
  ['001', { agencia: '4321-4' }, '"Agência" só tem algarismos'],
  ['001', { variacao: ' ' }, '"Variação da carteira" está vazio'],
  ['104', { convenio: '1000001' }, 'seis algarismos, sem o dígito'],
  ['341', { conta: '98766' }, 'não confere com a agência e a conta'],
  ['341', { carteira: '112' }, 'só pode ser 109'],
  ['341', { banco: '748' }, 'não emite boletos do banco 748'],
])('an account of bank %s with %j is refused', (banco, mudanca, causa) => {
  expect(() => contaDo(banco, mudanca)).toThrow(causa);
});

test('a number or an amount that does not fit is refused, never cut', () => {
  const conta = contaDo('756');
  expect(nossoNumeroDe(conta, maiorSequencial(conta))).toBe('9999999');
  expect(() => nossoNumeroDe(conta, 10_000_000)).toThrow('se esgotou');
  expect(() => boletoDe(conta, { valor: 10_000_000_000n })).toThrow('R$ 99.999.999,99');
});

import { ler } from './planilha.fixture.js';

/** Each cell of one column as its value or, when rejected, as the message. */
async function lerColuna(campo, celulas, regra = {}) {
  const { linhas } = await ler([`inscricao;${campo}`, ...celulas.map((celula) => `A;${celula}`)].join('\n'), {
    campos: { [campo]: regra },
  });
  return linhas.map(({ valores, problemas }) => problemas[0]?.mensagem ?? valores[campo]);
}

const AMBIGUO = expect.stringContaining('ambíguo');

test.each([
  ['area', '1.234,56', '1234.56'],
  ['area', '1,234.56', '1234.56'],
  ['area', '1\u00a0234,5', '1234.5'],
  ['area', '1234.567', '1234.567'],
  ['area', '0,125', '0.125'],
  ['area', 'R$ 12,50', '12.5'],
  ['area', '113.17999999999999', '113.18'],
  ['area', '', null],
  ['fracao', '1.000', '1'],
  ['ano', '1977.0', '1977'],
  ['ano', '2.000', '2000'],
  ['uso', 'NÃO RESIDENCIAL', 'nao_residencial'],
  ['uso', 'Não-residencial.', 'nao_residencial'],
  ['vistoria', '1/2/2026', '2026-02-01'],
  ['vistoria', '2026-02-01 09:30:00', '2026-02-01'],
  ['murado', 'Sim', 'true'],
  ['murado', 'NÃO', 'false'],
  ['cpf_cnpj', '1234567890', '01234567890'],
  ['cpf_cnpj', '52998224725.0', '52998224725'],
  ['cpf_cnpj', '1234567000195', '01234567000195'],
  ['cpf_cnpj', '12.abc.345/01de-35', '12ABC34501DE35'],
  ['cep', '1310100', '01310100'],
  ['cep', '68.010.000', '68010000'],
  ['cep', '68\u00a0010\u00a0000', '68010000'],
  ['zona', '="001"', '001'],
  ['zona', "'001", '001'],
  ['zona', '1.234', '1.234'],
  ['zona', '12E3', '12E3'],
])('%s written %j is %j', async (campo, celula, valor) => {
  expect(await lerColuna(campo, [celula])).toEqual([valor]);
});

test.each([
  ['area', '12,5,0', /^"12,5,0" não é um número\. .*12,50\.$/],
  ['area', '1.234', /ambíguo.*Escreva 1234 ou 1,2340/],
  ['area', '1,234', /ambíguo/],
  ['area', '12.34,5', /não é um número/],
  ['area', '-5,5', /^"-5,5" é menor que o mínimo, 0\. Corrija/],
  ['ano', '1977,5', /^"1977,5" não é um número inteiro/],
  ['uso', 'misto', /Use residencial, nao_residencial/],
  ['vistoria', '30/02/2026', /31\/12\/2026/],
  ['vistoria', '01/02/26', /não é uma data/],
  ['murado', 'talvez', /Use sim ou não/],
  ['cpf_cnpj', '1234567891', /^"1234567891" não é um CPF/],
  ['cpf_cnpj', '191', /não é um CPF/],
  ['cpf_cnpj', '1,12223E+13', /notação científica.*como texto/],
  ['zona', '9,1E+11', /notação científica/],
  ['zona', '#N/D', /erro da planilha/],
  ['zona', '#DIV/0!', /erro da planilha/],
])('%s written %j is rejected with the cause and the remedy', async (campo, celula, mensagem) => {
  expect(await lerColuna(campo, [celula])).toEqual([expect.stringMatching(mensagem)]);
});

test("a column's unambiguous values settle its doubtful ones, wherever they stand", async () => {
  expect(await lerColuna('area', ['1.234', '1,234', '12,5'])).toEqual(['1234', '1.234', '12.5']);
  expect(await lerColuna('area', ['1.234', '1,234', '12.5'])).toEqual(['1.234', '1234', '12.5']);
  expect(await lerColuna('area', ['1.234', '1.234.567'])).toEqual(['1234', '1234567']);
});

test('one column settles nothing for another', async () => {
  const { linhas } = await ler('inscricao;Área do terreno;fracao\nA;1.234;0,5\n');
  expect(linhas[0].problemas).toEqual([{ coluna: 'Área do terreno', mensagem: AMBIGUO }]);
});

test('a column that mixes both marks keeps its plain values and rejects the doubtful ones', async () => {
  expect(await lerColuna('area', ['12,5', '12.5', '1.234', '1.234.567'])).toEqual(['12.5', '12.5', AMBIGUO, AMBIGUO]);
});

test("the map's mark outranks the column's values", async () => {
  expect(await lerColuna('area', ['1.234', '12.5'], { decimal: ',' })).toEqual([
    '1234',
    expect.stringContaining('Use 12,5'),
  ]);
});

test('a text that passed through a float loses its zeros, unless the column holds dotted codes', async () => {
  expect(await lerColuna('zona', ['2.0', '3,00', 'ZR1'])).toEqual(['2', '3', 'ZR1']);
  expect(await lerColuna('zona', ['2.0', '2.1'])).toEqual(['2.0', '2.1']);
  expect(await lerColuna('zona', ['01.00'])).toEqual(['01.00']);
});

test('dates are not read day first in a column that is written month first', async () => {
  const [duvidosa] = await lerColuna('vistoria', ['01/02/2026', '12/25/2026']);
  expect(duvidosa).toMatch(/mês antes do dia/);
});

test('a row lists every problem, and a field with no column is absent', async () => {
  const { linhas } = await ler('inscricao;area;nome\n;x;Rui\n');
  expect(linhas[0].problemas.map(({ coluna }) => coluna)).toEqual(['inscricao', 'area']);
  expect(linhas[0].valores).toStrictEqual({ nome: 'Rui' });
});

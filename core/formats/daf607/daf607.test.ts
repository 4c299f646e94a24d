import { escreverRetorno } from '../febraban/index.js';
import { inspecionarArquivo } from '../inspecao/index.js';
import { escreverDaf607, lerDaf607, pareceDaf607 } from './index.js';

const das = { cnpj: '11222333000181', competencia: '2027-03', pagoEm: '2027-04-28', principal: 10_000n };
const grupo = {
  data: '2027-04-29',
  remessa: 7,
  bancoArrecadador: '237',
  siafi: '053599',
  pagamentos: [
    { ...das, numeroDoDas: '1', multa: 264n, juros: 100n, valorDoDas: 90_000n },
    { ...das, numeroDoDas: '2', cnpj: '12ABC34501DE35', principal: 500n },
  ],
};
const limpo = escreverDaf607(grupo).toString();
const linhas = limpo.split('\r\n').slice(0, -1);
const com = (numero, posicao, trecho) =>
  linhas.with(
    numero - 1,
    linhas[numero - 1].slice(0, posicao - 1) + trecho + linhas[numero - 1].slice(posicao - 1 + trecho.length),
  );
const ler = (lista) => lerDaf607(Buffer.from(lista.join('\n')));

test('the town receives principal, multa and juros, and not the whole DAS', () => {
  expect(ler(linhas)).toMatchObject([
    { siafi: '053599', total: 10_864n, pagamentos: [{ valor: 10_364n }, { valor: 500n }] },
  ]);
});

test('a trailer that adds up the principal alone is taken too', () => {
  expect(ler(com(4, 16, '10500'.padStart(17, '0')))).toMatchObject([{ total: 10_864n, totalDeclarado: 10_500n }]);
});

test.each([
  ['trimmed lines and LF', Buffer.from(linhas.map((linha) => linha.trimEnd()).join('\n'))],
  ['over-long lines and a final 0x1A', Buffer.from(`${linhas.join('  \r\n')}\r\n\x1a`)],
  ['no line ends', Buffer.from(linhas.join(''))],
  ['UTF-16', Buffer.from(`\ufeff${limpo}`, 'utf16le')],
])('a file with %s is the same file', (_, bytes) => {
  expect([pareceDaf607(bytes), lerDaf607(bytes)]).toEqual([true, ler(linhas)]);
});

test.each([
  ['Linha 1: falta o cabeçalho', linhas.slice(1)],
  ['Linha 3: o arquivo está incompleto', linhas.slice(0, 3)],
  ['Linha 3: o trailer declara 4 registros, mas há 3', linhas.toSpliced(1, 1)],
  ['Linha 4: começa outro DAF607', [...linhas.slice(0, 3), ...linhas]],
  ['Linha 2: o registro foi cortado', linhas.with(1, linhas[1].slice(0, 470))],
  ['Linha 3: o registro nº 2 já apareceu na linha 2', linhas.with(2, linhas[1])],
  ['Linha 2: o campo "competência"', com(2, 105, '13')],
  ['Linha 2: a receita é da esfera "E"', com(2, 100, 'E')],
  ['Linha 3: o pagamento é do município SIAFI 999999', com(3, 456, '999999')],
  ['Linha 4: o trailer declara o total de R$ 108,64, mas os pagamentos somam R$ 108,65', com(3, 123, '1')],
])('a damaged file is recognised, and refused whole: %s', (causa, lista) => {
  expect(pareceDaf607(Buffer.from(lista.join('\n')))).toBe(true);
  expect(() => ler(lista)).toThrow(causa);
});

test('other files are not taken for it', () => {
  const arrecadacao = escreverRetorno({ banco: '001', convenio: '1', nsa: 1, data: '2027-04-10', pagamentos: [] });
  const cnab240 = ['10400000', '23700000'].map((inicio) => Buffer.from(inicio.padEnd(17).padEnd(240, '2')));
  expect([arrecadacao, ...cnab240, Buffer.alloc(0)].filter(pareceDaf607)).toEqual([]);
});

test('inspect adds up the groups of several banks', () => {
  const dia = Buffer.concat([escreverDaf607(grupo), escreverDaf607({ ...grupo, bancoArrecadador: '104' })]);
  expect(inspecionarArquivo(dia)).toMatchObject({
    tipo: 'daf607',
    pagamentos: 4,
    total: 21_728n,
    explicacao: expect.stringMatching(/237[^]*R\$ 2,64[^]*104/),
  });
});

import { randomUUID } from 'node:crypto';
import { escreverRetorno, montarCodigoDeBarras } from '../febraban/index.js';
import { inspecionarArquivo } from '../inspecao/index.js';
import {
  codigoDoCliente,
  escreverPedido,
  escreverRemessaDeDebito,
  escreverRetornoDeDebito,
  fimDoIdDoCliente,
  formatarCodigoDoCliente,
  lerDebitoAutomatico,
  pareceDebitoAutomatico,
} from './index.js';

const cabecalho = { banco: '001', convenio: '77', data: '2027-04-12', nsa: 3 };
const conta = { cliente: '0042', agencia: '1234', conta: '  98765-X' };
const pedido = { ...conta, vencimento: '2027-04-10', valor: 12_225n, referencia: 'DA1', movimento: 'debito' };
const resultado = (codigo, valor) => ({
  ...conta,
  data: '2027-04-10',
  valor,
  codigo,
  referencia: 'DA1',
  movimento: 'debito',
});
const conteudo = {
  opcoes: [{ ...conta, data: '2027-04-01', movimento: 'inclusao' }],
  resultados: [resultado('00', 100n), resultado('31', 20n), resultado('01', 3n)],
  recibos: [{ nsa: 1, data: '2027-04-02', registros: 5, total: 123n, processadaEm: '2027-04-03' }],
};
const linhas = escreverRetornoDeDebito({ ...cabecalho, ...conteudo })
  .toString()
  .split('\r\n')
  .slice(0, -1);
const bytesDe = (lista) => Buffer.from(lista.join('\n'));
const ler = (lista) => lerDebitoAutomatico(bytesDe(lista));
const trailer = (registros, total) => `Z${String(registros).padStart(6, '0')}${String(total).padStart(17, '0')}`;

test('a remessa has each field in its column, and the account as the bank spelled it', () => {
  const pedidos = [pedido, { ...pedido, movimento: 'cancelamento' }];
  const bytes = escreverRemessaDeDebito(
    { ...cabecalho, nomeDoOrgao: 'Município de São João del-Rei' },
    pedidos.map(escreverPedido),
  );
  const detalhe = `E${'0042'.padEnd(25)}1234  98765-X     20270410000000000012225${'03DA1'.padEnd(82)}`;
  expect(bytes.toString().split('\r\n')).toEqual([
    `A1${'77'.padEnd(20)}MUNICIPIO DE SAO JOA001${'BANCO 001'.padEnd(20)}2027041200000304DEBITO AUTOMATICO`.padEnd(150),
    `${detalhe}0`,
    `${detalhe}1`,
    trailer(4, 24_450).padEnd(150),
    '',
  ]);
  expect(lerDebitoAutomatico(bytes)).toMatchObject([{ sentido: 'remessa', ...cabecalho, pedidos }]);
  expect(inspecionarArquivo(bytes)).toMatchObject({ tipo: 'remessaDeDebitoAutomatico', pagamentos: 0, total: 0n });
});

test('records B, F and J are read from their columns, and other kinds are stepped over', () => {
  const inicio = `${'0042'.padEnd(25)}1234  98765-X     `;
  const escritas = [
    linhas[0].slice(0, 81),
    `${`B${inicio}20270401`.padEnd(149)}1`,
    `${`F${inicio}2027041000000000000010000DA1`.padEnd(149)}0`,
    'J000001202704020000050000000000000012320270403',
    'X0001AGENCIA CENTRO',
    trailer(6, 100),
  ];
  expect(pareceDebitoAutomatico(bytesDe(escritas))).toBe(true);
  expect(ler(escritas)).toMatchObject([
    {
      opcoes: [{ ...conta, movimento: 'exclusao' }],
      resultados: [resultado('00', 100n)],
      recibos: conteudo.recibos,
      outros: 1,
    },
  ]);
});

test('only 00 and 31 are payments, whether or not the trailer adds up the refusals', () => {
  for (const total of [123, 120]) {
    expect(inspecionarArquivo(bytesDe(linhas.with(-1, trailer(7, total))))).toMatchObject({
      pagamentos: 2,
      total: 120n,
      explicacao: expect.stringContaining('A conta não tinha saldo'),
    });
  }
});

test.each([
  ['trimmed lines', bytesDe(linhas.map((linha) => linha.trimEnd()))],
  ['over-long lines and a final 0x1A', Buffer.from(`${linhas.join('  \r\n')}\r\n\x1a`)],
  ['no line ends', Buffer.from(linhas.join(''))],
  ['Latin-1', Buffer.from(linhas.join('\n').replace('DEBITO AUTOMATICO', 'DÉBITO AUTOMÁTICO'), 'latin1')],
])('a return with %s is the same return', (_, bytes) => {
  expect([pareceDebitoAutomatico(bytes), lerDebitoAutomatico(bytes)]).toEqual([true, ler(linhas)]);
});

test.each([
  ['Linha 1: falta o cabeçalho', linhas.slice(1)],
  ['Linha 6: o arquivo está incompleto', linhas.slice(0, -1)],
  ['Linha 6: o registro Z declara 7 registros, mas há 6', linhas.toSpliced(1, 1)],
  ['Linha 7: o registro Z declara o total de R$ 1,24', linhas.with(-1, trailer(7, 124))],
  ['Linha 3: o registro foi cortado', linhas.with(2, linhas[2].slice(0, 71))],
  ['Linha 2: o campo "movimento"', linhas.with(1, linhas[1].replace(/2$/, '7'))],
  ['Linha 2: o tipo de registro "E" não existe em um retorno', linhas.with(1, escreverPedido(pedido).linha)],
])('a damaged return is recognised, and refused whole: %s', (causa, lista) => {
  expect(pareceDebitoAutomatico(bytesDe(lista))).toBe(true);
  expect(() => ler(lista)).toThrow(causa);
});

test('a return of barcodes is not taken for it, and an empty one is told by its header', () => {
  const codigoBarras = montarCodigoDeBarras({ valor: 1n, emissor: '1234', campoLivre: '1'.repeat(25) });
  const deGuias = [[], [{ codigoBarras, valor: 1n, pagoEm: '2027-04-09' }]].map((pagamentos) =>
    escreverRetorno({ ...cabecalho, pagamentos }),
  );
  expect([...deGuias, escreverRetornoDeDebito(cabecalho)].map(pareceDebitoAutomatico)).toEqual([false, false, true]);
});

test("a customer's code leads back to the record however it is padded, and never with one digit wrong", () => {
  expect(codigoDoCliente('0190a000-0000-7000-8000-0000000000ff')).toBe('0000000000002550');
  for (const id of Array.from({ length: 50 }, () => randomUUID())) {
    const codigo = codigoDoCliente(id);
    const grafias = [codigo, codigo.padStart(25, '0'), codigo.replace(/^0+/, ''), formatarCodigoDoCliente(codigo)];
    expect(new Set(grafias.map(fimDoIdDoCliente))).toEqual(new Set([id.slice(-12)]));
    const errados = [...codigo].map((digito, lugar) =>
      [...codigo].with(lugar, String((Number(digito) + 1) % 10)).join(''),
    );
    expect([...errados, '', 'casa'].filter(fimDoIdDoCliente)).toEqual([]);
  }
});

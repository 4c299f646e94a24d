import { lerCampo } from './index.js';

const campo = (tipo, resto) => ({ nome: 'coluna', rotulo: 'Coluna', tipo, ...resto });

test.each([
  ['texto', {}, ' Rua\tSa\u0303o \u0000João\n', 'Rua São João'],
  ['texto', {}, '  ', null],
  ['decimal', { minimo: '0', maximo: '12.5' }, '012.500', '12.5'],
  ['inteiro', {}, '1990.0', '1990'],
  ['opcao', { opcoes: ['a', 'b'] }, 'b', 'b'],
  ['data', {}, '2024-02-29', '2024-02-29'],
  ['booleano', {}, 'false', 'false'],
  ['cpfCnpj', {}, '529.982.247-25', '52998224725'],
  ['cep', {}, '68.005-000', '68005000'],
])('a field of kind %s %j stores %j as %j', (tipo, resto, escrito, guardado) => {
  expect(lerCampo(campo(tipo, resto), escrito)).toBe(guardado);
});

test.each([
  ['texto', { obrigatorio: true }, null, 'está vazio'],
  ['texto', { tamanhoMaximo: 2 }, 'abc', 'Use até 2'],
  ['decimal', {}, '12,5', 'não é um número'],
  ['decimal', { minimo: '0' }, '-0.01', 'menor que o mínimo, 0'],
  ['decimal', { maximo: '1000.5' }, '1000.51', 'maior que o máximo, 1.000,5'],
  ['decimal', {}, '0.00000000001', 'casas decimais'],
  ['inteiro', {}, '1.5', 'não é um número inteiro'],
  ['opcao', { opcoes: ['a', 'b'] }, 'c', 'Use a, b'],
  ['data', {}, '2026-02-30', 'não é uma data'],
  ['booleano', {}, 'sim', '"sim" não serve em "Coluna". Use true para sim e false para não.'],
  ['cpfCnpj', {}, '529.982.247-24', 'Confira os dígitos'],
  ['cep', {}, '6800500', 'oito dígitos'],
])('a field of kind %s %j refuses %j, naming itself and the cause', (tipo, resto, escrito, causa) => {
  expect(() => lerCampo(campo(tipo, resto), escrito)).toThrow(
    expect.objectContaining({ codigo: 'ENTRADA_INVALIDA', campo: 'coluna', message: expect.stringContaining(causa) }),
  );
});

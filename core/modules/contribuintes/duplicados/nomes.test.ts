import { chavesDoNome, compararNomes, lerNome } from './nomes.js';

test.each([
  ['JOSÉ  DA SILVA', 'Jose da Silva', 'igual'],
  ['José da Silva', 'José Silva', 'grafia'],
  ['Thereza de Souza Mello', 'Teresa Sousa Melo', 'grafia'],
  ['Padaria Sol Ltda.', 'Padaria Sol ME', 'grafia'],
  ['Luiz Lima Jr.', 'Luís Lima Júnior', 'grafia'],
  ['Maria A. Santos', 'Maria Aparecida dos Santos', 'abreviado'],
  ['Fco Chagas Lima', 'Francisco das Chagas Lima', 'abreviado'],
  ['Mª Rita Lopes', 'Maria Rita Lopes', 'abreviado'],
  ['Raimundo Pinehiro Castro', 'Raimundo Pinheiro Castro', 'erro'],
  ['Raimndo Castro', 'Raimundo Castro', 'erro'],
  ['Célia Teixiera', 'Célia Teixeira', 'erro'],
  ['Ana Lima', 'Ana Lima Barbosa', 'incompleto'],
  ['Paulo Rocha', 'Paula Rocha', undefined],
  ['Daniel Rocha', 'Daniela Rocha', undefined],
  ['João Lima', 'João Lima Filho', undefined],
  ['João Lima Neto', 'João Lima Filho', undefined],
  ['J. Silva', 'João Silva', undefined],
  ['Ana Souza Lima', 'Anabela Souza Lima', undefined],
  ['Edifício 1021', 'Edifício 1022', undefined],
  ['???', '---', undefined],
])('%s and %s: %s', (um, outro, parecenca) => {
  const [a, b] = [lerNome(um), lerNome(outro)];
  expect([compararNomes(a, b), compararNomes(b, a)]).toEqual([parecenca, parecenca]);
  if (parecenca && parecenca !== 'incompleto') {
    expect(chavesDoNome(a).filter((chave) => chavesDoNome(b).includes(chave))).not.toEqual([]);
  }
});

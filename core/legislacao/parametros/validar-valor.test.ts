import { recusa } from '../lei-de-teste.js';
import { parametro } from '../api.js';
import { formatarValor, validarValor } from '../index.js';

const de = (tipo, resto) => parametro[tipo]({ codigo: 'p', nome: 'Alíquota', padroes: [], ...resto });
const porUso = de('tabela', { unidade: '%', chaves: ['residencial', 'nao_residencial'] });
const faixas = de('faixas', { unidade: '%', unidadeDosLimites: 'R$' });
const aberta = { ate: null, valor: '1' };

test.each([
  [de('percentual'), '0.50', '0.5', '0,5%'],
  [de('dinheiro'), 1200, '1200.00', 'R$ 1.200,00'],
  [de('inteiro', { unidade: 'dias' }), '90', 90, '90 dias'],
  [de('tabela', { unidade: 'R$/m²' }), { ' São  José ': 80 }, { 'São José': '80' }, 'São José: R$ 80,00/m²'],
  [de('tabela'), {}, {}, 'sem valores'],
  [
    porUso,
    { Residencial: '1', nao_residencial: 2 },
    { residencial: '1', nao_residencial: '2' },
    'residencial: 1%; não residencial: 2%',
  ],
  [
    faixas,
    [{ ate: 100, valor: '0.5' }, { valor: 1 }],
    [{ ate: '100', valor: '0.5' }, aberta],
    'até R$ 100,00: 0,5%; acima disso: 1%',
  ],
  [de('diaDoAno'), { dia: 29, mes: 2 }, { dia: 29, mes: 2 }, '29/02'],
  [de('data'), '2027-04-10', '2027-04-10', '10/04/2027'],
  [de('texto'), ' ', '', ''],
])('a value has one stored form and one for people (%#)', (declarado, escrito, guardado, legivel) => {
  expect(validarValor(declarado, escrito)).toEqual(guardado);
  expect(validarValor(declarado, guardado)).toEqual(guardado);
  expect(formatarValor(declarado, guardado)).toBe(legivel);
});

test.each([
  ['entre aspas', de('percentual'), 0.5],
  ['não é um número', de('percentual'), '0,5'],
  ['maior que o máximo, 100', de('percentual'), '100.01'],
  ['menor que o mínimo, 0', de('dinheiro'), '-1'],
  ['fração de centavo', de('dinheiro'), '1.005'],
  ['Informe um número', de('inteiro'), null],
  ['Informe uma tabela', de('tabela'), ['1']],
  ['aparece duas vezes', de('tabela'), { 'São José': '1', 'SAO JOSE': '2' }],
  ['Linha "Centro"', de('tabela'), { Centro: 'caro' }],
  ['Falta o valor de "nao_residencial"', porUso, { residencial: '1' }],
  ['"rural" não é uma opção', porUso, { rural: '1' }],
  ['Informe as faixas', faixas, []],
  ['Faixa 1: A última faixa', faixas, [{ ate: '1', valor: '1' }]],
  ['Faixa 1: A última faixa', faixas, [aberta, aberta]],
  ['Faixa 2: O limite deve ser maior que 5', faixas, [{ ate: 5, valor: 1 }, { ate: 5, valor: 2 }, aberta]],
  ['exista no calendário', de('diaDoAno'), { dia: 31, mes: 4 }],
  ['Use até 3', de('texto', { tamanhoMaximo: 3 }), 'longo'],
])('a bad value is refused: %s', (causa, declarado, escrito) => {
  expect(() => validarValor(declarado, escrito)).toThrow(recusa('ENTRADA_INVALIDA', causa));
  expect(() => validarValor(declarado, escrito)).toThrow(/^Alíquota: /);
});

import { leiDeTeste, recusa } from './lei-de-teste.js';
import { parametro, valorDeExemplo } from './api.js';
import { validarLegislacao } from './index.js';

const valida = () =>
  leiDeTeste({
    parametros: [
      parametro.percentual({ codigo: 'aliquota', nome: 'Alíquota', padroes: [valorDeExemplo('2020-01-01', '1')] }),
    ],
    camposDoImovel: [{ nome: 'testada', rotulo: 'Testada', tipo: 'decimal' }],
  });

test('a sound law is accepted, even with a tributo that has no formula', () => {
  const lei = valida();
  lei.tributos.push({ ...lei.tributos[0], codigo: 'iss', formulas: [] });
  expect(() => validarLegislacao(lei)).not.toThrow();
});

test.each([
  ['legislacao.municipio deve ser um objeto', (lei) => delete lei.municipio],
  ['municipio.fuso', (lei) => (lei.municipio.fuso = 'Brasilia')],
  ['municipio.codigoIbge', (lei) => (lei.municipio.codigoIbge = 3125101)],
  ['tributos deve ser uma lista não vazia', (lei) => (lei.tributos = [])],
  ['repete "iptu"', (lei) => lei.tributos.push(lei.tributos[0])],
  ["deve ser 'iptu'", (lei) => (lei.tributos[0].codigo = 'predial')],
  ['receitas[lixo].especie', (lei) => (lei.tributos[0].receitas[1].especie = 'tarifa')],
  ['receitas[iptu].natureza', (lei) => (lei.tributos[0].receitas[0].natureza = '1.1.1.2.50.0.1')],
  ['formulas[0].fundamento', (lei) => delete lei.tributos[0].formulas[0].fundamento],
  ['formulas[0].fim', (lei) => (lei.tributos[0].formulas[0].fim = '2019-12-31')],
  [
    'formulas tem duas vigências em 01/01/2020',
    ({ tributos: [{ formulas }] }) => formulas.push({ ...formulas[0], versao: 2 }),
  ],
  ['versao repete "1"', ({ tributos: [{ formulas }] }) => formulas.push({ ...formulas[0], inicio: '2027-01-01' })],
  ['mora[0].multa deve ser uma função', (lei) => (lei.tributos[0].mora[0].multa = '2')],
  ['parametros[1] deve ser um objeto', (lei) => lei.parametros.push('2020-01-01')],
  ['já é do Erário', (lei) => (lei.parametros[0].codigo = 'residuoPerdoavel')],
  ['parametros[aliquota].maximo', (lei) => (lei.parametros[0].maximo = 20)],
  ['padroes[0].valor não serve', (lei) => (lei.parametros[0].padroes[0].valor = 0.5)],
  ['padroes[0].exemplo', (lei) => delete lei.parametros[0].padroes[0].exemplo],
  ['padroes[0].inicio', (lei) => (lei.parametros[0].padroes[0].inicio = '01/01/2020')],
  ['usa "zona"', (lei) => (lei.camposDoImovel[0].nome = 'zona')],
  ['camposDoImovel[0].opcoes', (lei) => (lei.camposDoImovel[0].tipo = 'opcao')],
])('a malformed law is refused, pointing at the fault: %s', (causa, estragar) => {
  const lei = valida();
  estragar(lei);
  expect(() => validarLegislacao(lei)).toThrow(recusa('PLUGIN_INVALIDO', causa));
});

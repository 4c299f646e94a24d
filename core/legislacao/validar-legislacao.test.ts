import { leiDeTeste, recusa } from './lei-de-teste.js';
import { parametro, plantaDeValores, valorDeExemplo } from './api.js';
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
  lei.tributos.push({ ...lei.tributos[0], codigo: 'itbi', formulas: [] });
  expect(() => validarLegislacao(lei)).not.toThrow();
});

test.each([
  ['legislacao.municipio deve ser um objeto', (lei) => delete lei.municipio],
  ['parcelamento.limite não existe', (lei) => (lei.parcelamento = { limite: [] })],
  ['programas[0].fundamento não serve', (lei) => (lei.parcelamento = { programas: [{ nome: 'REFIS' }] })],
  [
    'programas[0].maximoDePrestacoes não serve. O máximo de prestações é 12',
    (lei) => {
      const norma = { inicio: '2020-01-01', fundamento: 'Lei 1' };
      lei.parcelamento = {
        limites: [{ ...norma, maximoDePrestacoes: 12 }],
        programas: [{ ...norma, nome: 'REFIS', exemplo: true, maximoDePrestacoes: 24 }],
      };
    },
  ],
  ['municipio.fuso', (lei) => (lei.municipio.fuso = 'Brasilia')],
  ['municipio.codigoIbge', (lei) => (lei.municipio.codigoIbge = 3125101)],
  ['tributos deve ser uma lista não vazia', (lei) => (lei.tributos = [])],
  [
    "tributos[iss].receitas deve ter a receita de código 'iss'",
    ({ tributos }) => tributos.push({ ...tributos[0], codigo: 'iss', formulas: [] }),
  ],
  [
    "a receita de código 'iss_fixo'",
    ({ tributos }) => tributos.push({ ...tributos[0], codigo: 'iss_fixo', formulas: [] }),
  ],
  ['parametros[aliquota].tributo deve ser um destes: iptu', (lei) => (lei.parametros[0].tributo = 'iss')],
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
  ['camposDoImovel[0].obrigatorio deve ser true ou false', (lei) => (lei.camposDoImovel[0].obrigatorio = 'não')],
])('a malformed law is refused, pointing at the fault: %s', (causa, estragar) => {
  const lei = valida();
  estragar(lei);
  expect(() => validarLegislacao(lei)).toThrow(recusa('PLUGIN_INVALIDO', causa));
});

test.each([
  ['legislacao.relatorios está fora do lugar', (lei) => (lei.relatorios = [])],
  ['legislacao.camposDoImoveis não existe', (lei) => (lei.camposDoImoveis = [])],
  ['municipio.ibge não existe', (lei) => (lei.municipio.ibge = '1')],
  ['tributos[iptu].formula não existe', (lei) => (lei.tributos[0].formula = [])],
  ['receitas[lixo].conta não existe', (lei) => (lei.tributos[0].receitas[1].conta = '1')],
  ['formulas[0].final não existe', (lei) => (lei.tributos[0].formulas[0].final = '2030-12-31')],
  ['mora[0].honorarios não existe', (lei) => (lei.tributos[0].mora[0].honorarios = () => 0)],
  ['parametros[aliquota].chaves não existe', (lei) => (lei.parametros[0].chaves = ['a'])],
  ['padroes[0].ate não existe', (lei) => (lei.parametros[0].padroes[0].ate = '2030-12-31')],
  ['camposDoImovel[0].obrigatoria não existe', (lei) => (lei.camposDoImovel[0].obrigatoria = true)],
])('a key that would be ignored is refused, with its path: %s', (causa, estragar) => {
  const lei = valida();
  estragar(lei);
  expect(() => validarLegislacao(lei)).toThrow(recusa('PLUGIN_INVALIDO', causa));
});

test('a planta de valores refuses a table that it would ignore', () => {
  expect(() => plantaDeValores({ unidade: 'R$/m²', porZona: [], porBairro: [] })).toThrow(
    recusa('PLUGIN_INVALIDO', 'plantaDeValores.porBairro não existe'),
  );
});

test.each([
  [parametro.diaDoAno, {}, { dia: 10, mes: 4, ano: 2027 }, '"ano" não existe'],
  [
    parametro.faixas,
    { unidade: '%', unidadeDosLimites: 'R$' },
    [{ ate: null, valor: '1', deduzir: '5' }],
    '"deduzir" não existe',
  ],
])('a value with a part that would be ignored is refused (%#)', (declarar, formato, valor, causa) => {
  const padroes = [valorDeExemplo('2020-01-01', valor)];
  const lei = leiDeTeste({ parametros: [declarar({ codigo: 'p', nome: 'P', ...formato, padroes })] });
  expect(() => validarLegislacao(lei)).toThrow(recusa('PLUGIN_INVALIDO', causa));
});

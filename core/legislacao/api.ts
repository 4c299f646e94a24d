// What plugin authors write a town's law with. Everything here is a promise: add with care, and never remove.
export { anoDe, dataDe, Decimal, diasEntre, mesesEntre, Recusa, somarDias, somarMeses } from '../kernel/index.js';
export type { Arredondamento, Campo, Data, Numero } from '../kernel/index.js';
export { campoExtra } from './campos-extras.js';
export type { Indice } from './indices/indices.js';
export { formulaDoIptu } from './iptu/formula.js';
export type { Apuracao, CalculoDoIptu, FormulaDoIptu } from './iptu/formula.js';
export { CONSERVACOES, PADROES, SITUACOES, USOS } from './iptu/imovel.js';
export type { Conservacao, Edificacao, Padrao, Situacao, Uso } from './iptu/imovel.js';
export { plantaDeValores, precoDoTerreno } from './iptu/planta-de-valores.js';
export type { PlantaDeValores } from './iptu/planta-de-valores.js';
export type { Legislacao, Municipio, Receita, Tributo } from './legislacao.js';
export { regraDeMora } from './mora/regra.js';
export type { Atraso, AtrasoCorrigido, RegraDeMora } from './mora/regra.js';
export type { Faixas } from './parametros/faixas.js';
export { parametro, valorDeExemplo } from './parametros/parametro.js';
export type { DiaDoAno, Parametro, ValorDatado } from './parametros/parametro.js';
export type { Tabela } from './parametros/tabela.js';

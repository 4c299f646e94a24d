export { Medida } from './Medida';
export { CONSTATACOES, localPorExtenso, SITUACOES_DA_MEDIDA, TIPO_URBANO } from './palavras';
export { Vistorias } from './Vistorias';

export { Alertas } from './Alertas';
export { default as Anotacoes } from './Anotacoes';

export { default as Anotacoes } from './Anotacoes';
export { SobAlertas } from './SobAlertas';

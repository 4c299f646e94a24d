export { PainelDePagamento, type GuiaAPagar } from './PainelDePagamento';

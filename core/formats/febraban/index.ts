export {
  formatarLinhaDigitavel,
  lerCodigoDeBarras,
  linhaDigitavel,
  montarCodigoDeBarras,
  recusaDoValor,
  type CodigoDeBarras,
} from './codigo-de-barras.js';
export { escreverRetorno, type RetornoAEscrever } from './escrever-retorno.js';
export { nomeDoCanal } from './layout-do-retorno.js';
export { identificarRetornos, lerRetorno, type PagamentoDoRetorno, type Retorno } from './ler-retorno.js';

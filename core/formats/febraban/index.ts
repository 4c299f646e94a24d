export {
  digitosDoCodigo,
  formatarLinhaDigitavel,
  lerCodigoDeBarras,
  linhaDigitavel,
  montarCodigoDeBarras,
  recusaDoValor,
  type CodigoDeBarras,
} from './codigo-de-barras.js';
export { modulo10, modulo11, restoDoModulo11 } from './digitos.js';
export { escreverRetorno, type RetornoAEscrever } from './escrever-retorno.js';
export { CABECALHO, ENVIADO_PELO_BANCO, LARGURA, nomeDoCanal, TRAILER } from './layout-do-retorno.js';
export {
  exigirArquivoDeBanco,
  identificarRetornos,
  lerRetorno,
  type PagamentoDoRetorno,
  type Retorno,
} from './ler-retorno.js';

export type { ContaDoCliente, Opcao, Pedido, Recibo, Resultado } from './arquivo.js';
export { codigoDoCliente, fimDoIdDoCliente, formatarCodigoDoCliente } from './codigo-do-cliente.js';
export { escreverPedido, escreverRemessaDeDebito, escreverRetornoDeDebito, type Detalhe } from './escrever.js';
export { lerDebitoAutomatico, pareceDebitoAutomatico, type ArquivoDeDebito, type NoArquivo } from './ler.js';
export { descreverResultado, foiDebitado, foiRecusado } from './resultados.js';

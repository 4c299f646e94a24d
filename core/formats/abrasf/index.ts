export { adivinharRemetente, envelopar, lerChamada, soapDe, type Chamada, type Remetente } from './envelope.js';
export {
  escreverCancelamento,
  escreverCompNfse,
  escreverNfse,
  type Escrita,
  type NotaAEscrever,
} from './escrever-nota.js';
export type { ConsultaDeServicos, Periodo } from './ler-consultas.js';
export type { Declaracao } from './ler-declaracao.js';
export type { Cancelamento, Lote } from './ler-emissoes.js';
export type { Identificacao } from './ler-partes.js';
export { lerPedido, relerLote, type Assinado, type Pedido } from './ler-pedido.js';
export { comSeuRps, PedidoRecusado, recusar, type IdentificacaoDoRps, type Mensagem } from './mensagens.js';
export { MAXIMO_DE_BYTES, NOTAS_POR_PAGINA, VERSOES, type Operacao, type Versao } from './padrao.js';
export * from './respostas.js';
export { versaoPedida } from './versao.js';
export { escreverWsdl } from './wsdl.js';

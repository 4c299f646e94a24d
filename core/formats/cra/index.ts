// The files by which a creditor and the notaries of protest speak through a CRA, the state's clearing house.
export { defeitoDoDevedor, detalhesDaCda, TAMANHO_DO_NUMERO, type Parte } from './cda.js';
export { escreverMovimento, type Grafia } from './escrever-movimento.js';
export { CODIGO_LONGO, ehTitulo, MAXIMO_DE_DETALHES, type Detalhe } from './layout.js';
export { lerArquivoDaCra, pareceDaCra, type ArquivoLido } from './ler-arquivo.js';
export type { Comarca, Movimento } from './ler-movimento.js';
export { ARQUIVOS_DA_CRA, ARQUIVOS_POR_DIA, nomeDoArquivo, type TipoDeArquivo } from './nomes.js';
export {
  custasDe,
  descreverOcorrencia,
  desfechoDe,
  nomeDaOcorrencia,
  ocorrenciaDe,
  type Desfecho,
} from './ocorrencias.js';
export { escreverPedidos, TIPOS_DE_PEDIDO, type Pedidos, type TipoDePedido } from './pedidos.js';
export { descreverMensagem, type Mensagem, type Relatorio } from './relatorio.js';

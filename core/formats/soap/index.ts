export { escreverFalha, FalhaSoap, lerEnvelope } from './envelope.js';
export { escreverWsdl, type CampoDoContrato, type Contrato, type OperacaoDoContrato } from './wsdl.js';
export { escreverResposta, type Valores } from './resposta.js';
export type { Elemento } from './xml.js';

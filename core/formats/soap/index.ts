export {
  escreverEnvelope,
  escreverFalha,
  FalhaSoap,
  lerEnvelope,
  SOAP_1_1,
  SOAP_1_2,
  tipoDeConteudo,
  type VersaoDoSoap,
} from './envelope.js';
export { escreverWsdl, type CampoDoContrato, type Contrato, type OperacaoDoContrato } from './wsdl.js';
export { escreverResposta, type Valores } from './resposta.js';
export { elemento, escapar, escreverXml, lerXml, Xml, type Elemento } from './xml.js';

export {
  escreverRemessaCnab,
  escreverRetornoCnab,
  recusaDoDocumento,
  type OcorrenciaAEscrever,
  type Pagador,
  type TituloAEnviar,
} from './escrever.js';
export type { Largura } from './leiaute.js';
export { recusaDoLeiaute, registraComoRecibo } from './leiautes.js';
export {
  descreverBeneficiario,
  ehDaConta,
  identificarRetornosCnab,
  lerCnab,
  type OcorrenciaLida,
  type RemessaCnab,
  type RetornoCnab,
} from './ler.js';
export type { TipoDeOcorrencia } from './ocorrencias.js';
export { larguraDoCnab } from './reconhecer.js';

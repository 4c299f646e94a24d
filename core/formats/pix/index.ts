export { INICIO_DO_BR_CODE, lerBrCode, montarBrCode, type BrCode } from './br-code.js';
export { lerChavePix } from './chave.js';

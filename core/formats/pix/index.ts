export { INICIO_DO_BR_CODE, lerBrCode, limparBrCode, montarBrCode, type BrCode } from './br-code.js';
export { lerChavePix } from './chave.js';

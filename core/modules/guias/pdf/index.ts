export { renderCarnes } from './carne.pdf.js';
export { linhasDaMensagem } from './mensagem.js';
export { renderGuia } from './guia.pdf.js';
export type * from './impressos.js';

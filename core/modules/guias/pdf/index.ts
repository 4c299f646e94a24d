export type { Ficha } from './campos.js';
export { renderCarnes, renderTalao } from './carne.pdf.js';
export { linhasDaMensagem } from './mensagem.js';
export { renderGuia } from './guia.pdf.js';
export type * from './impressos.js';

export { renderCarnes } from './carne.pdf.js';
export { renderGuia } from './guia.pdf.js';
export type * from './impressos.js';

export { decodificar, decodificarOitoBits } from './decodificar.js';
export { linhasDeTexto } from './linhas-de-texto.js';

export { decodificar } from './decodificar.js';
export { linhasDeTexto } from './linhas-de-texto.js';

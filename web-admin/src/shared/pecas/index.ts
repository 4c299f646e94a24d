export { PecaLink, Pecas } from './Pecas';
export { useAnexos, type Anexado } from './use-anexos';

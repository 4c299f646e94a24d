export type { Algoritmo } from './algoritmos.js';
export { assinarElemento, assinarEmParalelo, type Assinante } from './assinar.js';
export { conferirAssinatura, type Assinatura, type Signatario } from './conferir.js';

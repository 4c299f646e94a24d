export * from './bancos.js';
export * from './codigo-do-boleto.js';
export * from './conta.js';
export * from './exemplos.js';
export * from './fator.js';
export * from './qualquer-codigo.js';

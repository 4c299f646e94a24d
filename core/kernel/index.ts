export * from './campos.js';
export * from './colecoes.js';
export * from './cpf-cnpj.js';
export * from './data.js';
export * from './decimal.js';
export * from './dinheiro.js';
export * from './erros.js';
export * from './texto.js';

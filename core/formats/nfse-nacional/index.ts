export { chaveDeAcesso } from './chave-de-acesso.js';

export * from './layout.js';
export * from './tipos.js';
export * from './inicio.js';

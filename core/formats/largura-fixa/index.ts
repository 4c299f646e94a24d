export * from './layout.js';
export * from './tipos.js';

export type { Dado } from './fields.js';
export type { Timbre } from './timbre.js';

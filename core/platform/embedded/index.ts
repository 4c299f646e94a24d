export { acquireEmbeddedPostgres, type EmbeddedPostgres } from './acquire.js';

export { acquireEmbeddedPostgres, type EmbeddedPostgres } from './acquire.js';
export { findPostgres } from './find-postgres.js';
export { freePort } from './free-port.js';
export { findSoftware } from './programs/find-software.js';

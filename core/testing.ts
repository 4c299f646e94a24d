// The public entry point `erario/testing`: legal cases, run with no database and no test runner.
export { casoDeIptu, casoDeIss, casoDeIssFixo, casoDeMora } from './testing/casos.js';
export type { Caso, CasoDeIptu, CasoDeIss, CasoDeIssFixo, CasoDeMora, ImovelDoCaso } from './testing/casos.js';
export { conferirCaso, executarCasos } from './testing/executar-casos.js';
export type { ResultadoDoCaso } from './testing/executar-casos.js';

import type { Module } from '../../platform/index.js';
import { BuscaResolver } from './busca/busca.resolver.js';
import { buscaDeContribuintes } from './busca/contribuintes.js';
import { buscaDeGuias } from './busca/guias.js';
import { buscaDeImoveis } from './busca/imoveis.js';

export { consultaDeContribuintes } from './busca/contribuintes.js';

/** What the counter needs beyond the registers and the ledger. */
export const atendimento: Module = {
  resolvers: [BuscaResolver],
  searches: [buscaDeContribuintes, buscaDeImoveis, buscaDeGuias],
};

import type { Module } from '../../platform/index.js';
import { formatosDeRetorno } from '../arrecadacao/index.js';
import { formatosDeRemessa } from '../remessas/index.js';
import { cnabMigration } from './cnab.migration.js';
import { OcorrenciaDeBoletoResolver, OcorrenciasDoRetornoResolver } from './ocorrencias.resolver.js';
import { remessaDeBoletos } from './remessa-de-boletos.js';
import { retornoDeBoletos } from './retorno-de-boletos.js';

/** The files by which boletos go to the bank, and its answers come back. */
export const cnab: Module = {
  title: 'Pagamentos',
  migrations: [cnabMigration],
  resolvers: [OcorrenciasDoRetornoResolver, OcorrenciaDeBoletoResolver],
  registrations: [
    formatosDeRemessa.add(remessaDeBoletos),
    formatosDeRetorno.add(retornoDeBoletos(240)),
    formatosDeRetorno.add(retornoDeBoletos(400)),
  ],
};

import type { Module } from '../../platform/index.js';
import { especiesDeOrigem } from '../debitos/index.js';
import { ExercicioDoIssFixoResolver, InscricaoNoIssFixoResolver } from './exercicio.resolver.js';
import { IssFixoResolver } from './iss-fixo.resolver.js';
import { lancarIssFixo } from './lancar-iss-fixo.job.js';
import { origemEmpresa } from './origem-empresa.js';

export { conferirLoteDeIssFixo, lancarIssFixo, type PedidoDeLote } from './lancar-iss-fixo.job.js';

/** The yearly ISS of professionals and their partnerships. */
export const issFixo: Module = {
  resolvers: [IssFixoResolver, ExercicioDoIssFixoResolver, InscricaoNoIssFixoResolver],
  jobs: [lancarIssFixo],
  registrations: [especiesDeOrigem.add(origemEmpresa)],
  vocabulary: {
    acts: {
      lancarIssFixo: 'Cálculo do ISS fixo do exercício',
      lancarIssFixoDaEmpresa: 'Lançamento do ISS fixo de uma inscrição',
    },
  },
};

import { downloads, openFields, type Module } from '../../../platform/index.js';
import { Processo } from '../processo.js';
import { IMPRESSOS, ImpressosDoProcessoResolver } from './impressos.resolver.js';
import { imprimirIntegra } from './integra.job.js';

/** A case's cover, its label, and the whole file as one PDF. */
export const impressosDoProcesso: Module = {
  resolvers: [ImpressosDoProcessoResolver],
  openings: [openFields(Processo, 'pdf')],
  jobs: [imprimirIntegra],
  registrations: IMPRESSOS.map((impresso) => downloads.add(impresso)),
  vocabulary: {
    acts: { [imprimirIntegra.tipo]: 'Montagem do PDF de um processo' },
    records: { tarefa: { fields: { processoId: null, doInteressado: 'Via do interessado' } } },
  },
};

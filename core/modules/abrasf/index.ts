import { personalData, sql, type Module } from '../../platform/index.js';
import { abrasfMigration } from './abrasf.migration.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import type { LoteDeRps } from './lote.js';
import { LotesDeRpsResolver } from './lotes.resolver.js';
import { processarLote } from './processar-lote.job.js';
import { servicoDeNfse } from './servico.js';
import { assinarAoEscriturar } from './xml-das-notas.js';

export { lotePorId, type LoteDeRps } from './lote.js';
export { processarLote } from './processar-lote.job.js';
export { receberArquivoDeLote } from './receber-lote.js';
export { xmlDaNota, xmlDasNotas } from './xml-das-notas.js';

/** The ABRASF web service, its batches, and every note's XML in that standard. */
export const abrasf: Module = {
  title: 'Notas fiscais',
  migrations: [abrasfMigration],
  resolvers: [LotesDeRpsResolver],
  openings: acessoDoContribuinte,
  personalData: [
    personalData<LoteDeRps>({
      type: 'LoteDeRps',
      kind: 'notas',
      whose: (lotes) =>
        sql`select contribuinte_id as id from empresa where id = any(${lotes.map(({ empresaId }) => empresaId)})`,
    }),
  ],
  soapServices: [servicoDeNfse],
  jobs: [processarLote],
  hooks: [assinarAoEscriturar],
  vocabulary: {
    acts: {
      receberLoteDeRps: 'Recepção de lote de RPS',
      enviarLoteDeRps: 'Envio de arquivo com lote de RPS',
      processarLoteDeRps: 'Processamento de lote de RPS',
    },
  },
};

import { STAFF, type Module } from '../../platform/index.js';
import { pagarPeloAcordo } from './acordos.js';
import { guiasQueSairam } from './guias-do-acordo.js';
import { VER_PARCELAMENTOS } from './parcelamento.js';
import { parcelamentoMigration } from './parcelamento.migration.js';
import { acordosSeguemOsSaldos } from './vigencia.js';

export { Parcelamento, parcelamentoPorId } from './parcelamento.js';

export const parcelamento: Module = {
  title: 'Parcelamento',
  migrations: [parcelamentoMigration],
  permissions: [{ codigo: VER_PARCELAMENTOS, descricao: 'Ver e simular parcelamentos', papeis: STAFF }],
  hooks: [pagarPeloAcordo, guiasQueSairam, ...acordosSeguemOsSaldos],
};

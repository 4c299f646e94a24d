import type { Module } from '../../platform/index.js';
import { prescricaoMigration } from './prescricao.migration.js';

export { anularMarcos, registrarMarcos, type CausaDoMarco } from './marcos.js';
export { prescricoesDe } from './prescricoes.js';

export const prescricao: Module = { title: 'Prescrição', migrations: [prescricaoMigration] };

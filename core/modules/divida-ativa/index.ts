import { STAFF, type Module } from '../../platform/index.js';
import { dividaAtivaMigration } from './divida-ativa.migration.js';
import { VER_DIVIDA_ATIVA } from './inscricao.js';

export { Cda, cdaPorId, debitoIdsPorCda, DEBITOS_DAS_CDAS, devidoNasCdas, numeroDaCda, type Devedor } from './cda.js';
export { emitirCdas } from './emitir-cdas.js';
export { inscreverDebitos } from './inscrever.js';
export { cdasVaoMudar, VER_DIVIDA_ATIVA } from './inscricao.js';

export const dividaAtiva: Module = {
  title: 'Dívida ativa',
  migrations: [dividaAtivaMigration],
  permissions: [{ codigo: VER_DIVIDA_ATIVA, descricao: 'Ver inscrições, livros e CDAs', papeis: STAFF }],
};

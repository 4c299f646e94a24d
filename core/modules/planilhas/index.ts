import type { Module } from '../../platform/index.js';
import { mapasLembradosMigration } from './mapas-lembrados.js';
import { PlanilhaResolver } from './planilha.resolver.js';
import { ResumoDaImportacaoResolver } from './resumo.resolver.js';

export {
  definirImportacao,
  importacoes,
  type Importacao,
  type Lote,
  type LoteImportado,
  type Resumo,
} from './importacao.js';
export { iniciarImportacao, PlanilhaAImportar } from './iniciar-importacao.js';

/** What the imports of all registers share: looking into a file, its map, the dry run and the rejected rows. */
export const planilhas: Module = {
  migrations: [mapasLembradosMigration],
  resolvers: [PlanilhaResolver, ResumoDaImportacaoResolver],
};

// The public entry point `erario/plugin`. Everything exported here is promised to plugin authors.
export * from './legislacao/api.js';
export { sql, type Sql } from './platform/database/sql.js';
export type { DadosDosEventos, EventoPublicado } from './platform/events/catalogo.js';
export {
  definePlugin,
  VERSAO_DA_API,
  type CampoGraphQL,
  type ContextoDoPlugin,
  type DefinicaoDeDocumento,
  type DefinicaoDePagina,
  type DefinicaoDeRelatorio,
  type Plugin,
} from './platform/plugins/define-plugin.js';
export type { ContextoDaPagina, MontarPagina } from './platform/plugins/plugin-page.js';

import type { Module } from '../../platform/index.js';
import { modelosMigration } from './modelos.migration.js';

export { Documento, documentoPorId, documentosPorAssunto } from './documento.js';
export { emitirDocumentos, tornarSemEfeito, type NovoDocumento } from './emitir-documentos.js';
export { tiposDeDocumento, type Tabela, type TipoDeDocumento } from './tipo-de-documento.js';

export const modelos: Module = { title: 'Modelos de documentos', migrations: [modelosMigration] };

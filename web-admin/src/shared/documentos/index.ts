export { COLUNAS_DO_DOCUMENTO } from './colunas';
export { DocumentoLink } from './DocumentoLink';
export { DocumentosEmitidosDoContribuinte } from './documentos.generated';

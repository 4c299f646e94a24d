export { DocumentoLink } from './DocumentoLink';

export const ENTREGAR_DOCUMENTOS = 'documentos.entregar';

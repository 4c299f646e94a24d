export const FISCALIZAR = 'fiscalizacao.executar';
export const PROGRAMAR = 'fiscalizacao.programar';
export const RECEBER_DOCUMENTOS = 'fiscalizacao.receber';
export const CONFIGURAR_FISCALIZACAO = 'fiscalizacao.configurar';

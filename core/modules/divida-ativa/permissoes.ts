export const VER_DIVIDA_ATIVA = 'divida_ativa.ler';
export const REMETER = 'divida_ativa.remeter';
export const INSCREVER = 'divida_ativa.inscrever';
export const CORRIGIR = 'divida_ativa.corrigir';
export const CONFIGURAR = 'divida_ativa.configurar';

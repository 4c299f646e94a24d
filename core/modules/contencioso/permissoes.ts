export const PROTOCOLAR = 'contencioso.protocolar';
export const REPLICAR = 'contencioso.replicar';
export const JULGAR_EM_PRIMEIRA = 'contencioso.primeira_instancia';
export const JULGAR_EM_SEGUNDA = 'contencioso.segunda_instancia';
export const CONFIGURAR_CONTENCIOSO = 'contencioso.configurar';

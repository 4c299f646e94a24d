export const VER_PRESCRICAO = 'prescricao.ler';
export const REGISTRAR_MARCOS = 'prescricao.registrar';
export const BAIXAR_PRESCRITOS = 'prescricao.baixar';

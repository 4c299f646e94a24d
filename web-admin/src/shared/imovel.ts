export const USOS = { RESIDENCIAL: 'Residencial', NAO_RESIDENCIAL: 'Não residencial' };
export const PADROES = { SIMPLES: 'Simples', MEDIO: 'Médio', SUPERIOR: 'Superior' };
export const CONSERVACOES = { BOM: 'Bom', REGULAR: 'Regular', RUIM: 'Ruim' };
export const SITUACOES = { MEIO: 'Meio de quadra', ESQUINA: 'Esquina', ENCRAVADO: 'Encravado' };

/** An option of a plugin's field. */
export const porExtenso = (opcao: string) => opcao.charAt(0).toUpperCase() + opcao.slice(1).replaceAll('_', ' ');

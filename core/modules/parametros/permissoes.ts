export const ALTERAR_LEGISLACAO = 'legislacao.alterar';
export const ALTERAR_RECEITAS = 'receitas.alterar';

export const ALTERAR_LEGISLACAO = 'legislacao.alterar';

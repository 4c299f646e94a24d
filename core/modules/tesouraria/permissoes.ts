export const VER_TESOURARIA = 'tesouraria.ler';
export const FECHAR_DIA = 'razao.fechar';
export const LANCAR_INGRESSOS = 'ingressos.lancar';
export const ALTERAR_CONTAS = 'contabilidade.alterar';

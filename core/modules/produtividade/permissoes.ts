export const VER_OS_SEUS_PONTOS = 'produtividade.ler';
export const GERIR_PONTOS = 'produtividade.gerir';
export const VER_O_PAINEL = 'painel.ler';

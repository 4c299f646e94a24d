import { DIAS_DE_AVISO } from '@core/kernel';

export const CATEGORIAS = {
  SERVICO: 'Pedido de contribuinte',
  OUVIDORIA: 'Ouvidoria',
  SUPORTE: 'Suporte',
  INTERNO: 'Aberto pela prefeitura',
};

export const ALERTAS = {
  ATRASADOS: 'Prazo vencido',
  VENCENDO: `Vence em até ${DIAS_DE_AVISO} dias`,
  NOVOS: 'Com novidade',
  DESATENDIDOS: 'Exigência vencida',
};

/** Ouvidoria and support concern an account, and no register or debt. */
export const ehDaConta = (categoria: string): boolean => categoria === 'OUVIDORIA' || categoria === 'SUPORTE';

/** The standing of a debt, a guia, a lançamento or a certidão. */
export const SITUACOES = {
  A_VENCER: ['A vencer', 'blue'],
  VENCIDO: ['Vencido', 'red'],
  VENCIDA: ['Vencida', 'red'],
  SUSPENSO: ['Suspenso', 'yellow'],
  QUITADO: ['Pago', 'green'],
  PAGA: ['Paga', 'green'],
  REMITIDO: ['Remitido', 'gray'],
  CANCELADO: ['Cancelado', 'gray'],
  AGUARDANDO_BANCO: ['Aguarda o banco', 'yellow'],
  RECUSADA: ['Recusada pelo banco', 'red'],
  EM_DEBITO: ['Em débito automático', 'blue'],
  BAIXADA: ['Baixada', 'gray'],
  SEM_EFEITO: ['Sem efeito', 'gray'],
  EM_VIGOR: ['Em vigor', 'green'],
  NEGATIVA: ['Negativa', 'green'],
  POSITIVA_COM_EFEITO_DE_NEGATIVA: ['Positiva com efeito de negativa', 'blue'],
  POSITIVA: ['Positiva', 'red'],
} as const;

export type QualSituacao = keyof typeof SITUACOES;

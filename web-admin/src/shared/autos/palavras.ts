import type { Standing } from '../ui';
import type { AutoComItensFragment } from './auto.generated';

export type Item = AutoComItensFragment['itens'][number];

export const SITUACOES_DO_AUTO: Record<AutoComItensFragment['situacao'], Standing> = {
  AGUARDANDO_CIENCIA: ['Aguardando ciência', 'yellow'],
  NO_PRAZO: ['No prazo de defesa', 'blue'],
  EM_ABERTO: ['Em aberto', 'red'],
  ENCERRADO: ['Encerrado', 'green'],
  CANCELADO: ['Cancelado', 'gray'],
};

export const SITUACOES_DO_ITEM: Record<Item['situacao'], Standing> = {
  ...SITUACOES_DO_AUTO,
  IMPUGNADO: ['Impugnado', 'yellow'],
  SUSPENSO: ['Suspenso', 'yellow'],
  PARCELADO: ['Parcelado', 'blue'],
  EM_DIVIDA_ATIVA: ['Em dívida ativa', 'red'],
  PAGO: ['Pago', 'green'],
  EXTINTO: ['Extinto', 'gray'],
  DECAIDO: ['Decaído', 'gray'],
};

import type { Standing } from '@/shared/ui';
import type { SituacaoDaPrescricao } from './prescricao.generated';

export const SITUACOES: Record<SituacaoDaPrescricao, Standing> = {
  CORRENDO: ['Prazo correndo', 'blue'],
  PARADA: ['Prazo parado', 'gray'],
  EM_DUVIDA: ['Pode ter prescrito', 'yellow'],
  CONSUMADA: ['Prescrito', 'red'],
};

/** Time enough to protest or to sue. */
export const DIAS_DO_AVISO = 180;

import type { Standing } from '@/shared/ui';
import type { EstadoDoAjuste } from './ajuste.generated';

export const ESTADOS: Record<EstadoDoAjuste, Standing> = {
  PENDENTE: ['Aguarda aprovação', 'yellow'],
  EFETIVADO: ['Efetivado', 'green'],
  RECUSADO: ['Recusado', 'red'],
  RETIRADO: ['Retirado', 'gray'],
  DESFEITO: ['Desfeito', 'gray'],
};

import type { Standing } from '../ui';

export const FASES = {
  REPLICA: ['Aguarda a réplica', 'blue'],
  PRIMEIRA_INSTANCIA: ['Em primeira instância', 'blue'],
  PRAZO_DE_RECURSO: ['No prazo de recurso', 'yellow'],
  SEGUNDA_INSTANCIA: ['Em segunda instância', 'blue'],
  PRAZO_DE_ESCLARECIMENTO: ['No prazo de esclarecimento', 'yellow'],
  ENCERRADA: ['Encerrada', 'gray'],
} satisfies Record<string, Standing>;

export const DESFECHOS = {
  PROCEDENTE: ['Procedente', 'green'],
  PROCEDENTE_EM_PARTE: ['Procedente em parte', 'green'],
  IMPROCEDENTE: ['Improcedente', 'red'],
  NAO_CONHECIDA: ['Fora do prazo', 'red'],
  PREJUDICADA: ['Lançamento cancelado', 'gray'],
  DESISTENCIA: ['Desistência', 'gray'],
} satisfies Record<string, Standing>;

import type { Standing } from '../ui';

export const SITUACOES_DO_PROCESSO = {
  EM_ANDAMENTO: ['Em andamento', 'blue'],
  AGUARDANDO_INTERESSADO: ['Aguarda o interessado', 'yellow'],
  SUSPENSO: ['Suspenso', 'gray'],
  CONCLUIDO: ['Concluído', 'green'],
  ARQUIVADO: ['Arquivado', 'gray'],
} satisfies Record<string, Standing>;

export const RESULTADOS_DO_PROCESSO = {
  DEFERIDO: ['Deferido', 'green'],
  PARCIALMENTE_DEFERIDO: ['Deferido em parte', 'green'],
  INDEFERIDO: ['Indeferido', 'red'],
  RESPONDIDO: ['Respondido', 'green'],
  ENCERRADO: ['Encerrado', 'gray'],
  DESISTENCIA: ['Desistência', 'gray'],
  CANCELADO: ['Cancelado', 'gray'],
} satisfies Record<string, Standing>;

interface ComoEsta {
  situacao: keyof typeof SITUACOES_DO_PROCESSO;
  resultado: keyof typeof RESULTADOS_DO_PROCESSO | null;
}

/** A concluded case is best told by how it ended. */
export const comoEstaOProcesso = ({ situacao, resultado }: ComoEsta): Standing =>
  resultado && situacao === 'CONCLUIDO' ? RESULTADOS_DO_PROCESSO[resultado] : SITUACOES_DO_PROCESSO[situacao];

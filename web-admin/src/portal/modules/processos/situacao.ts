import { comoEstaOProcesso } from '@/shared/processos';
import type { Standing } from '@/shared/ui';

/** As the interested party reads it. To them a case that was archived is still told by how it ended. */
export function comoEsta({ situacao, resultado }: Parameters<typeof comoEstaOProcesso>[0]): Standing {
  if (situacao === 'AGUARDANDO_INTERESSADO') return ['Aguarda você', 'yellow'];
  return comoEstaOProcesso({ situacao: resultado ? 'CONCLUIDO' : situacao, resultado });
}

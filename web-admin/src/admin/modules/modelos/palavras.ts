import type { Standing } from '@/shared/ui';
import type { ModeloListadoFragment } from './modelos.generated';

export const ASSINATURAS = {
  OBRIGATORIA: 'Obrigatória',
  SE_HOUVER_CERTIFICADO: 'Se houver certificado',
  NENHUMA: 'Não leva',
};

export function situacaoDoModelo({ defeito, padrao, versao }: ModeloListadoFragment): Standing {
  if (defeito) return ['Precisa de correção', 'red'];
  return padrao ? ['Padrão', 'gray'] : [`Do município, versão ${versao}`, 'blue'];
}

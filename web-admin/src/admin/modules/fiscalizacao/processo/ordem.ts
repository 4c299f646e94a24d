import { useQuery } from '@/shared/api';
import { ACAO_FISCAL } from '@/shared/fiscalizacao';
import type { ProcessoAberto } from '@/shared/processos/slots';
import { FiscalizacaoDoProcesso, type OrdemDoProcessoFragment } from './processo.generated';

export type Ordem = OrdemDoProcessoFragment;

export interface AtoProps {
  ordem: Ordem;
  /** The case, at the step that was on screen when the dialog opened. */
  sobre: { processoId: string; passo: number };
  onClose: () => void;
}

/** There is none for a case of another kind. */
export function useOrdem({ processoId, tipo }: ProcessoAberto) {
  const { data, error } = useQuery(FiscalizacaoDoProcesso, { id: processoId }, { enabled: tipo === ACAO_FISCAL });
  return { ordem: data?.processo?.ordemServico, error };
}

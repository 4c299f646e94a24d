import { useQuery } from '@/shared/api';
import { date } from '@/shared/format';
import { PlanilhaDoProcesso, type MesDaPlanilhaFragment } from './planilha.generated';

export type MesApurado = MesDaPlanilhaFragment;
export type Linha = MesApurado['linhas'][number];

export function usePlanilha(processoId: string) {
  const query = useQuery(PlanilhaDoProcesso, { processoId });
  return { query, meses: query.data?.planilhaDaFiscalizacao?.meses ?? [] };
}

export const nomeDoMes = ({ tributo, competencia }: MesApurado): string => `${tributo.nome} de ${date(competencia)}`;

export const origemDa = ({ atividade, descricao }: Linha): string => [atividade, descricao].filter(Boolean).join(' ');

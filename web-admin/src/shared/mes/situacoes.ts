import { deslocarMes, lerMes, mesDe, type Mes } from '@core/kernel';
import { centavos } from '../format';
import { useToday } from '../session';
import { useParam, type Standing } from '../ui';
import type {
  CobrancaDaNotaFragment,
  ResumoDoMesFragment,
  SituacaoDaDeclaracao,
  SituacaoDaGuia,
} from './mes.generated';

const SITUACOES_DO_MES: Record<SituacaoDaDeclaracao, Standing> = {
  ABERTA: ['Aberto', 'yellow'],
  ENCERRADA: ['Encerrado', 'green'],
  SEM_MOVIMENTO: ['Sem movimento', 'gray'],
  REABERTA: ['Em retificação', 'yellow'],
};

export const SITUACOES_DA_GUIA: Record<SituacaoDaGuia, Standing> = {
  A_VENCER: ['A vencer', 'blue'],
  AGUARDANDO_BANCO: ['Aguarda o banco', 'yellow'],
  RECUSADA: ['Recusada pelo banco', 'red'],
  EM_DEBITO: ['Em débito automático', 'blue'],
  BAIXADA: ['Baixada', 'gray'],
  VENCIDA: ['Vencida', 'red'],
  PAGA: ['Paga', 'green'],
  SEM_EFEITO: ['Sem efeito', 'gray'],
};

export const useMesAtual = (): Mes => mesDe(useToday());

export function situacaoDoMes(resumo: ResumoDoMesFragment, atual: Mes): Standing {
  if (resumo.mes >= atual) return ['Em curso', 'blue'];
  return resumo.situacao === 'ABERTA' && estaVazio(resumo)
    ? ['Sem declaração', 'gray']
    : SITUACOES_DO_MES[resumo.situacao];
}

export const podeEncerrar = ({ mes, situacao }: ResumoDoMesFragment, atual: Mes): boolean =>
  mes < atual && (situacao === 'ABERTA' || situacao === 'REABERTA');

export const temAPagar = ({ totais }: ResumoDoMesFragment): boolean => centavos(totais.aPagar) > 0n;

export const estaVazio = ({ totais }: ResumoDoMesFragment): boolean =>
  !totais.temMovimento && centavos(totais.iss) === 0n;

/** A note's tax stands as the debt that it was billed in. */
export function cobrancaDaNota(nota: CobrancaDaNotaFragment): Standing {
  const { apuracao, recolhimento } = nota;
  if (notaPorPagar(nota) && (apuracao?.suspensa ?? recolhimento === 'SUSPENSO')) return ['Suspenso', 'yellow'];
  const situacao = apuracao?.debito?.situacao;
  if (!situacao) return ['Sem guia', 'gray'];
  const todas = {
    A_VENCER: ['A vencer', 'blue'],
    VENCIDO: ['Vencido', 'red'],
    QUITADO: ['Pago', 'green'],
    REMITIDO: ['Remitido', 'gray'],
    CANCELADO: ['Extinto', 'gray'],
  } as const;
  return todas[situacao];
}

export const notaPorPagar = ({ apuracao }: CobrancaDaNotaFragment): boolean =>
  !apuracao || apuracao.debito?.situacao === 'A_VENCER' || apuracao.debito?.situacao === 'VENCIDO';

export const ehMes = (dado: string): boolean => lerMes(dado) === dado;

/** The month in the address, or else the last that has ended. */
export const useMesEscolhido = () => useParam('mes', deslocarMes(useMesAtual(), -1), ehMes);

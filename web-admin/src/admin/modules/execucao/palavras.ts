import type { Standing } from '@/shared/ui';
import type { PendenciaDaExecucao, SituacaoDaExecucao } from './execucoes.generated';

export const VER = 'execucoes.ler';
export const REMETER = 'execucoes.remeter';
export const CONDUZIR = 'execucoes.conduzir';
export const CONVERTER = 'execucoes.converter';

export const SEM_TRIBUNAL =
  'O sistema não se liga ao do tribunal. Baixe a petição, protocole-a no sistema do tribunal e registre aqui o número do processo e o que acontecer nele.';

export const SITUACOES: Record<SituacaoDaExecucao, Standing> = {
  EM_PREPARACAO: ['Em preparação', 'yellow'],
  ENCAMINHADA: ['Encaminhada', 'yellow'],
  AJUIZADA: ['Ajuizada', 'blue'],
  EM_ACORDO: ['Em acordo', 'blue'],
  PAGA: ['Paga', 'green'],
  CANCELADA: ['Cancelada', 'gray'],
  EXTINTA: ['Extinta', 'gray'],
};

export const PENDENCIAS: Record<PendenciaDaExecucao, string> = {
  A_AJUIZAR: 'A ajuizar',
  A_EXTINGUIR: 'Sem dívida, ainda em juízo',
  EM_ACORDO: 'Parceladas em juízo',
  PARADA: 'De baixo valor e paradas',
};

export const RESPOSTAS = {
  AGUARDANDO: ['Aguarda resposta', 'yellow'],
  ACEITA: ['Aceita', 'green'],
  DEVOLVIDA: ['Devolvida', 'red'],
} satisfies Record<string, Standing>;

export const SITUACOES_DA_REMESSA = {
  AGUARDANDO: RESPOSTAS.AGUARDANDO,
  ACEITA: ['Aceita, a executar', 'blue'],
  EXECUTADA: ['Executada', 'green'],
  DEVOLVIDA_EM_PARTE: ['Devolvida em parte', 'red'],
  DEVOLVIDA: RESPOSTAS.DEVOLVIDA,
} satisfies Record<string, Standing>;

export const GARANTIAS = {
  PENHORA: 'Penhora',
  DEPOSITO: 'Depósito em dinheiro',
  SEGURO_GARANTIA: 'Seguro-garantia',
  FIANCA_BANCARIA: 'Fiança bancária',
};

/** Those that are recorded with only a day and words. */
export const ANDAMENTOS = {
  DESPACHO_DE_CITACAO: 'Despacho que ordena a citação',
  CITACAO: 'Citação do devedor',
  DEVEDOR_NAO_ENCONTRADO: 'Devedor não encontrado',
  BENS_NAO_ENCONTRADOS: 'Bens não encontrados',
  EMBARGOS: 'Embargos à execução',
  SENTENCA: 'Decisão de primeira instância',
  LEILAO: 'Leilão designado',
  SUSPENSAO: 'Suspensão do processo',
  ARQUIVAMENTO: 'Arquivamento provisório',
  EXTINCAO: 'Extinção do processo',
  EXTINCAO_SEM_DEVEDOR_OU_BENS: 'Extinção por não se achar o devedor ou bens',
  OUTRO: 'Outro andamento',
};

export const nomesDe = <Chave extends string>(situacoes: Record<Chave, Standing>) =>
  Object.fromEntries(Object.entries<Standing>(situacoes).map(([chave, [nome]]) => [chave, nome])) as Record<
    Chave,
    string
  >;

import { useQuery } from '@/shared/api';
import type { Standing } from '@/shared/ui';
import {
  TributosACobrar,
  type EntregaDosAvisos,
  type Fase,
  type MotivoDaDevolucao,
  type SituacaoDoAviso,
  type TipoDeAviso,
} from './cobranca.generated';

export const PAPEIS: Record<TipoDeAviso, string> = {
  CARTA: 'Carta de cobrança',
  NOTIFICACAO: 'Notificação de inscrição',
};

export const ENTREGAS: Record<EntregaDosAvisos, string> = {
  EMAIL_OU_IMPRESSA: 'Por e-mail ou, sem ele, impressa',
  IMPRESSA: 'Sempre impressa',
  EMAIL: 'Só por e-mail',
};

export const FASES: Record<Fase, string> = {
  EXERCICIO: 'Não inscrito',
  DIVIDA_ATIVA: 'Em dívida ativa',
  PROTESTO: 'Protestado',
  EXECUCAO: 'Em execução fiscal',
};

export const SITUACOES: Record<SituacaoDoAviso, Standing> = {
  A_IMPRIMIR: ['A imprimir', 'yellow'],
  IMPRESSO: ['A postar', 'yellow'],
  POSTADO: ['Postado', 'green'],
  DEVOLVIDO: ['Devolvido', 'red'],
  AGUARDANDO_BANCO: ['Aguarda o banco', 'blue'],
  NO_DTE: ['Aguarda ciência', 'blue'],
  CIENTE: ['Ciente', 'green'],
  ENVIADO: ['Por e-mail', 'green'],
  EMAIL_RECUSADO: ['E-mail falhou', 'red'],
  NAO_ENVIADO: ['Não enviado', 'gray'],
};

export const DEVOLUCOES: Record<MotivoDaDevolucao, string> = {
  MUDOU_SE: 'Mudou-se',
  ENDERECO_INSUFICIENTE: 'Endereço insuficiente',
  NUMERO_INEXISTENTE: 'Não existe o número',
  DESCONHECIDO: 'Desconhecido',
  FALECIDO: 'Falecido',
  RECUSADO: 'Recusado',
  AUSENTE: 'Ausente',
  NAO_PROCURADO: 'Não procurado',
};

/** Whatever a debt may be of, by its code: the tributos, and the town's own receitas. */
export function useTributos(): Record<string, string> {
  const { tributos = [], receitas = [] } = useQuery(TributosACobrar, {}).data ?? {};
  return Object.fromEntries([
    ...tributos.map(({ codigo, sigla }) => [codigo, sigla] as const),
    ...receitas.filter(({ propria }) => propria).map(({ codigo, nome }) => [codigo, nome] as const),
  ]);
}

import type { Standing } from '@/shared/ui';

export const NATUREZAS = { TRIBUTARIA: 'Tributária', NAO_TRIBUTARIA: 'Não tributária' };

export const SITUACOES_DA_REMESSA = {
  AGUARDANDO: ['Aguardando', 'blue'],
  INSCRITA: ['Inscrita', 'green'],
  RECUSADA_EM_PARTE: ['Recusada em parte', 'yellow'],
  RECUSADA: ['Recusada', 'red'],
} as const satisfies Record<string, Standing>;

export const DESTINOS = {
  AGUARDANDO: ['Aguardando', 'blue'],
  INSCRITO: ['Inscrito', 'green'],
  DEVOLVIDO: ['Devolvido', 'red'],
} as const satisfies Record<string, Standing>;

export const SITUACOES_DA_INSCRICAO = {
  EM_ABERTO: ['Em aberto', 'blue'],
  PAGA: ['Paga', 'green'],
  BAIXADA: ['Baixada', 'gray'],
  ESTORNADA: ['Estornada', 'gray'],
} as const satisfies Record<string, Standing>;

export const SITUACOES_DA_CDA = {
  EM_ABERTO: ['Em aberto', 'blue'],
  BAIXADA: ['Baixada', 'green'],
  CANCELADA: ['Cancelada', 'gray'],
} as const satisfies Record<string, Standing>;

/** For a filter's options. */
export const rotulosDe = <Valor extends string>(situacoes: Record<Valor, Standing>) =>
  Object.fromEntries(Object.entries<Standing>(situacoes).map(([valor, [rotulo]]) => [valor, rotulo])) as Record<
    Valor,
    string
  >;

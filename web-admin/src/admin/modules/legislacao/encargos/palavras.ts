import type { AplicacaoDoEncargo, BaseDoEncargo, Encargo, Fase, OQueSeCobraFragment } from './encargos.generated';

export const ENCARGOS: Record<Encargo, string> = {
  CORRECAO: 'Correção monetária',
  MULTA: 'Multa',
  JUROS: 'Juros',
  HONORARIOS: 'Honorários advocatícios',
  CUSTAS: 'Custas processuais',
};

export const A_PARTIR_DE: Record<Fase, string> = {
  EXERCICIO: 'Desde o vencimento',
  DIVIDA_ATIVA: 'Da dívida ativa em diante',
  PROTESTO: 'Do protesto em diante',
  EXECUCAO: 'Na execução fiscal',
};

export const APLICACOES: Record<AplicacaoDoEncargo, string> = {
  IMEDIATO: 'Imediato, uma só vez',
  VIRADA_DO_MES: 'Virada do mês',
  FRACAO_DO_MES: 'Mês ou fração',
  MES_APOS_30_DIAS: 'Mês após 30 dias',
  DATA_ESPECIFICA: 'Data específica, uma só vez',
  TAXA_DIARIA: 'Taxa diária',
};

export const BASES: Record<BaseDoEncargo, string> = {
  LANCADO: 'Somente o lançado',
  CORRIGIDO: 'Lançado e correção',
  LANCADO_E_ENCARGOS: 'Lançado e encargos',
  ENCARGOS: 'Somente os encargos',
};

/** What a rule may be for, by code. The empty one is every tributo. */
export const alvosDe = ({ tributos, receitas }: OQueSeCobraFragment) => [
  { value: '', label: 'Todos os tributos' },
  ...tributos.map(({ codigo, sigla }) => ({ value: codigo, label: sigla })),
  ...receitas.flatMap(({ codigo, nome, propria }) => (propria ? { value: codigo, label: nome } : [])),
];

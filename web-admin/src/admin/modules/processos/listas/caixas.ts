import type { AlertaDeProcesso, ResumoDaCaixaDeProcessosFragment as Resumo } from './listas.generated';

export const CAIXAS = { MINHA: 'Comigo', DO_SETOR: 'Do meu setor' };

export type QualCaixa = keyof typeof CAIXAS;

export const quantos = (resumo: Resumo, alerta: AlertaDeProcesso): number =>
  resumo[alerta.toLowerCase() as Lowercase<AlertaDeProcesso>];

import type { Standing } from '@/shared/ui';
import type { DesfechoNaRegua, EtapaDaRegua, PassagemResumidaFragment } from './regua.generated';

export const ETAPAS: Record<EtapaDaRegua, string> = {
  INSCRICAO: 'Inscrição',
  NOTIFICACAO: 'Notificação',
  CDA: 'CDA',
  PROTESTO: 'Protesto',
  PETICAO: 'Petição',
};

/** A step, as a field of a line. */
export type Campo = Lowercase<EtapaDaRegua>;

export const EM_ORDEM = Object.entries(ETAPAS).map(([etapa, nome]) => ({
  etapa: etapa as EtapaDaRegua,
  campo: etapa.toLowerCase() as Campo,
  nome,
}));

/** What a step's days count from, which for two of them depends on the step before being on. */
export function contaDe(campo: Campo, linha: Record<Campo, { ligada: boolean }>): string {
  return {
    inscricao: 'o vencimento',
    notificacao: 'a inscrição',
    cda: linha.notificacao.ligada ? 'o prazo da notificação' : 'a inscrição',
    protesto: 'a CDA',
    peticao: linha.protesto.ligada ? 'o protesto' : 'a CDA',
  }[campo];
}

export const desfechos = (simulada: boolean): Record<DesfechoNaRegua, Standing> => ({
  FEITO: [simulada ? 'Seria feito' : 'Feito', 'green'],
  PASSADO: ['De fora', 'gray'],
  DEVOLVIDO: ['Devolvido', 'yellow'],
  FALHOU: ['Falhou', 'red'],
});

export function situacaoDa({ concluida, etapas }: PassagemResumidaFragment): Standing {
  if (!concluida) return ['Não concluída', 'blue'];
  return etapas.some(({ falhou }) => falhou.debitos > 0) ? ['Com falhas', 'red'] : ['Concluída', 'green'];
}

import type { ProcuracaoFragment } from './representacao.generated';

export const QUALIDADES = {
  TITULAR: 'A própria pessoa',
  ADMINISTRADOR: 'Sócio ou administrador da empresa',
  INVENTARIANTE: 'Inventariante do espólio',
  REPRESENTANTE_LEGAL: 'Tutor, curador ou representante legal',
};

export type Qualidade = keyof typeof QUALIDADES;

/** What one can be of a CNPJ, or else of a CPF, as a select's options. */
export const qualidadesDe = (cpfCnpj: string) =>
  (Object.keys(QUALIDADES) as Qualidade[])
    .filter((qualidade) => qualidade !== (cpfCnpj.length === 14 ? 'TITULAR' : 'ADMINISTRADOR'))
    .map((value) => ({ value, label: QUALIDADES[value] }));

/** Of a vínculo or a procuração. */
export const SITUACOES = {
  PENDENTE: ['Em análise', 'yellow'],
  ATIVO: ['Ativo', 'green'],
  RECUSADO: ['Recusado', 'red'],
  ENCERRADO: ['Encerrado', 'gray'],
  AGUARDANDO: ['Falta aceitar', 'yellow'],
  ATIVA: ['Ativa', 'green'],
  VENCIDA: ['Vencida', 'gray'],
  ENCERRADA: ['Encerrada', 'gray'],
} as const;

export const emCurso = ({ situacao }: ProcuracaoFragment): boolean => situacao === 'ATIVA' || situacao === 'AGUARDANDO';

import { date } from '../format';
import type { Standing } from '../ui';

/** The code of an audit's kind of case. */
export const ACAO_FISCAL = 'acao_fiscal';

export const SITUACOES_DA_ORDEM = {
  PROGRAMADA: ['Programada', 'gray'],
  AGUARDANDO_CIENCIA: ['Aguarda a ciência', 'yellow'],
  EM_ANDAMENTO: ['Em andamento', 'blue'],
  SUSPENSA: ['Suspensa', 'gray'],
  ENCERRADA: ['Encerrada', 'green'],
  CANCELADA: ['Cancelada', 'gray'],
} satisfies Record<string, Standing>;

interface Periodo {
  de: string;
  ate: string;
}

export const periodoDe = ({ de, ate }: Periodo): string => (de === ate ? date(de) : `${date(de)} a ${date(ate)}`);

export const nomesDe = (itens: readonly { nome: string }[]): string => itens.map(({ nome }) => nome).join(', ');

export function comoEstaODocumento(documento: Record<'recebidoEm' | 'devolvidoEm', string | null>): Standing {
  if (documento.devolvidoEm) return [`Devolvido em ${date(documento.devolvidoEm)}`, 'gray'];
  return documento.recebidoEm ? [`Entregue em ${date(documento.recebidoEm)}`, 'green'] : ['A entregar', 'yellow'];
}

export function descreverBloqueio(bloqueio: Periodo & Record<'declaracoes' | 'guias', boolean>): string {
  const efeitos = [
    bloqueio.declaracoes && 'as declarações e as notas não podem ser alteradas',
    bloqueio.guias && 'os débitos ficam sem guia e sem parcelamento',
  ];
  return `Em ${periodoDe(bloqueio)}, ${efeitos.filter(Boolean).join(', e ')}, até o fim da fiscalização.`;
}

import type { Standing } from '../ui';
import type { MedidaUrbanaFragment, VistoriaUrbanaFragment } from './urbana.generated';

export const TIPO_URBANO = 'fiscalizacao_urbana';

export const SITUACOES_DA_MEDIDA: Record<MedidaUrbanaFragment['situacao'], Standing> = {
  AGUARDA_CIENCIA: ['Aguarda ciência', 'blue'],
  NO_PRAZO: ['No prazo', 'yellow'],
  VENCIDA: ['Prazo vencido', 'red'],
  EM_VIGOR: ['Em vigor', 'red'],
  ATENDIDA: ['Atendida', 'green'],
  AUTUADA: ['Virou multa', 'gray'],
  LEVANTADA: ['Levantada', 'green'],
  CANCELADA: ['Cancelada', 'gray'],
};

export const CONSTATACOES: Record<VistoriaUrbanaFragment['constatacao'], Standing> = {
  IRREGULAR: ['Irregular', 'red'],
  REGULAR: ['Regular', 'green'],
  SEM_ACESSO: ['Sem acesso', 'gray'],
};

export const localPorExtenso = ({ local, bairro }: { local: string; bairro: string | null }): string =>
  bairro ? `${local} - ${bairro}` : local;

import type { Standing } from '@/shared/ui';
import type { ArquivoTrocadoFragment, LigacaoDoProtestoFragment } from './cra.generated';
import type { PedirAoCartorioInput, TituloAProtestoFragment } from './protestos.generated';

export const SITUACOES: Record<TituloAProtestoFragment['situacao'], Standing> = {
  AGENDADO: ['Agendado', 'gray'],
  ENVIADO: ['Enviado', 'blue'],
  NO_CARTORIO: ['No cartório', 'blue'],
  PAGO: ['Pago no cartório', 'green'],
  PROTESTADO: ['Protestado', 'red'],
  CANCELADO: ['Protesto cancelado', 'gray'],
  RETIRADO: ['Retirado', 'gray'],
  DEVOLVIDO: ['Devolvido', 'yellow'],
  RECUSADO: ['Recusado pela CRA', 'yellow'],
  SUSTADO: ['Sustado', 'yellow'],
  SUSTADO_EM_DEFINITIVO: ['Sustado em definitivo', 'gray'],
  DESCARTADO: ['Descartado', 'gray'],
};

export const PEDIDOS: Record<PedirAoCartorioInput['tipo'], string> = {
  DESISTENCIA: 'Desistência',
  AUTORIZA_DESISTENCIA: 'Autorização de desistência',
  CANCELAMENTO: 'Cancelamento',
  AUTORIZA_CANCELAMENTO: 'Autorização de cancelamento',
};

export const ARQUIVOS: Record<ArquivoTrocadoFragment['tipo'], string> = {
  REMESSA: 'Remessa',
  CONFIRMACAO: 'Confirmação',
  RETORNO: 'Retorno',
  ...PEDIDOS,
};

export const CANAIS: Record<LigacaoDoProtestoFragment['canal'], string> = {
  XML: 'Arquivos XML',
  TEXTO: 'Arquivos de texto (FEBRABAN, 600 posições)',
  WEBSERVICE: 'Web service (CRA21)',
};

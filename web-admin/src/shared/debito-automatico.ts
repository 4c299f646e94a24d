import type { Standing } from './ui';

export { formatarCodigoDoCliente } from '@core/formats/debito-automatico/codigo-do-cliente';

export const SITUACOES_DO_PEDIDO = {
  A_ENVIAR: ['A enviar', 'gray'],
  ENVIADO: ['Pedido ao banco', 'blue'],
  DEBITADO: ['Debitado', 'green'],
  RECUSADO: ['Não debitado', 'red'],
  A_CANCELAR: ['A cancelar', 'yellow'],
  CANCELADO: ['Cancelado', 'gray'],
} as const satisfies Record<string, Standing>;

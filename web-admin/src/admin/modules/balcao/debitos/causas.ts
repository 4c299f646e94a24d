import type { CausaDeSuspensao } from './debitos.generated';

export const CAUSAS: Record<CausaDeSuspensao, string> = {
  IMPUGNACAO: 'Reclamação ou recurso administrativo',
  MANDADO_DE_SEGURANCA: 'Liminar em mandado de segurança',
  TUTELA: 'Liminar ou tutela em outra ação',
  DEPOSITO: 'Depósito do montante integral',
  MORATORIA: 'Moratória',
  PARCELAMENTO: 'Parcelamento concedido fora do sistema',
  ARBITRAGEM: 'Arbitragem tributária',
  TRANSACAO: 'Proposta de transação aceita',
  MEDIACAO: 'Acordo de mediação',
  GARANTIA: 'Seguro-garantia ou fiança bancária',
};
